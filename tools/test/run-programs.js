// Runs the modules that its arguments name, one after another, and prints as JSON what each one
// logged and threw. A process for each would spend nearly all its time loading the packages.

import { pathToFileURL } from 'node:url';
import { format } from 'node:util';

const outcomes = {};
for (const file of process.argv.slice(2)) {
  const outcome = { printed: '' };
  console.log = (...values) => {
    outcome.printed += `${format(...values)}\n`;
  };
  try {
    await import(pathToFileURL(`${file}.js`));
  } catch (error) {
    outcome.error = String(error?.stack ?? error);
  }
  outcomes[file] = outcome;
}
process.stdout.write(JSON.stringify(outcomes));

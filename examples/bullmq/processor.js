// One evaluation. It runs in a sandbox, so it may block for as long as it needs.

import { simulate } from '../controller/simulate.js';

// If the worker has been killed, sending it the value fails. BullMQ would try to send it that error
// too, and so on without end.
process.on('unhandledRejection', (error) => {
  console.error(error);
  process.exit(1);
});

export default async function evaluate({ data }) {
  // Results travel as JSON, which would turn NaN and the infinities into null. Strings keep them.
  return String(simulate(data.x, data.steps));
}

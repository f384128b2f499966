import { appendFile, readFile } from 'node:fs/promises';

/** A journal for `runSearch` in the file at `path`, which need not exist yet. */
export async function fileJournal(path) {
  return {
    // 'a+' creates the file, so a path that cannot be written fails before the first evaluation.
    lines: await readFile(path, { encoding: 'utf8', flag: 'a+' }),
    // With `flush` the line is on the disk, and survives a power cut as well as a crash.
    append: (line) => appendFile(path, `${line}\n`, { flush: true }),
  };
}

/** One way to settle a question: a button with this label sets a field of the form. */
export interface Answer {
  label: string;
  field: string;
  value: string;
}

/** A fault in what the user typed or dropped. Its message is written for them. */
export class InputError extends Error {
  override name = 'InputError';
  /** The readings to choose from, if the input is only ambiguous. */
  readonly answers: Answer[];

  constructor(message: string, answers: Answer[] = []) {
    super(message);
    this.answers = answers;
  }
}

/** The start of some text, short enough for a message or a label. */
export const shorten = (text: string, length = 40): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

export const quote = (text: string): string => `“${shorten(text)}”`;

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** What a frame's name says: which cycle or sprite it belongs to, and its number there. */

export interface SplitName {
  /** `walk` for `walk_01.png`, and `hero/run` for `hero/run/0001`. */
  readonly stem: string;
  /** Undefined for a name that does not end in one. */
  readonly number: number | undefined;
}

const SEPARATORS = ' _-./(:#';

export const isSeparator = (char: string | undefined): boolean => char !== undefined && SEPARATORS.includes(char);

const isDigit = (char: string | undefined): boolean => char !== undefined && char >= '0' && char <= '9';

/** It scans from the end, as a pattern could take quadratic time on a long name. */
export function splitName(name: string): SplitName {
  const extension = /\.[a-z][a-z\d]{1,7}$/i.exec(name.slice(-9))?.[0] ?? '';
  const bare = name.slice(0, name.length - extension.length);
  const end = bare.endsWith(')') ? bare.length - 1 : bare.length;
  let start = end;
  while (isDigit(bare[start - 1])) start--;
  // Aseprite puts a layer's name in brackets too, and that may end in a digit.
  if (start === end || (end < bare.length && bare[start - 1] !== '(')) return { stem: bare, number: undefined };
  const number = Number(bare.slice(start, end));
  while (isSeparator(bare[start - 1])) start--;
  return { stem: bare.slice(0, start), number };
}

/** The words of an error: every refusal names the call, the argument, the value and the fix. */
import { translate } from './other-words.js';

const LONGEST_QUOTE = 60;
/** A word that differs by more than this is another word, and not a slip. */
const EDITS_PER_LETTER = 1 / 3;
const MOST_EDITS = 2;

/** A short rendering of any value, which never throws and never runs the user's code. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return value.length > LONGEST_QUOTE ? `'${value.slice(0, LONGEST_QUOTE)}…'` : `'${value}'`;
  }
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return ArrayBuffer.isView(value) ? `a ${Object.prototype.toString.call(value).slice(8, -1)}` : 'an object';
}

/** A RangeError when `value` is of the right type, else a TypeError. */
export function refusal(where: string, wanted: string, value: unknown, rightType: boolean, fix = ''): Error {
  const message = `${where} must be ${wanted}, got ${show(value)}.${fix && ` ${fix}`}`;
  return rightType ? new RangeError(message) : new TypeError(message);
}

export function numberRefusal(where: string, wanted: string, value: unknown, fix = ''): Error {
  return refusal(where, wanted, value, typeof value === 'number', fix);
}

/** True for an object of named settings, and false for null and for arrays of any kind. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !ArrayBuffer.isView(value);
}

/** True for a plain or typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Edits from `a` to `b`, where swapping two neighbours is one. */
function editDistance(a: string, b: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], beforeLast[j - 2] + 1);
      }
    }
    beforeLast = last;
    last = row;
  }
  return last[b.length];
}

/** The candidate that `word` is most likely a misspelling or the start of, if any is near. */
export function closestWord(word: string, candidates: Iterable<string>): string | undefined {
  const simplify = (text: string): string => text.slice(0, LONGEST_QUOTE).toLowerCase();
  const typed = simplify(word);
  let best: string | undefined;
  let fewest = Infinity;
  for (const candidate of candidates) {
    const edits = editDistance(typed, simplify(candidate));
    const isNear =
      edits <= Math.min((typed.length + 1) * EDITS_PER_LETTER, MOST_EDITS) ||
      (typed.length > 3 && simplify(candidate).startsWith(typed));
    if (isNear && edits < fewest) [best, fewest] = [candidate, edits];
  }
  return best;
}

/** " Did you mean 'x'?", or nothing when there is nothing to suggest. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  const best = closestWord(word, candidates);
  return best === undefined ? '' : ` Did you mean ${show(best)}?`;
}

/** Refuses anything but an object whose keys are all `known`. */
export function checkOptions(call: string, argument: string, options: unknown, known: ReadonlySet<string>): void {
  if (!isRecord(options)) throw refusal(`${call}: ${argument}`, 'an object', options, false);
  for (const key in options) {
    if (known.has(key)) continue;
    // GSAP has the end values beside the options.
    const isValue = known.has('to') && /number|string|object/.test(typeof options[key]);
    const fix =
      translate(key, known) ||
      suggestion(key, known) ||
      (isValue
        ? ` If it is a value to animate, put it in to: { ${show(key)}: … }.`
        : ` It takes ${[...known].join(', ')}.`);
    throw new TypeError(`${call}: ${argument} has an unknown option ${show(key)}.${fix}`);
  }
}

/** Returns `value` if it is one of `choices`. */
export function checkChoice<T extends string>(where: string, value: unknown, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  const isText = typeof value === 'string';
  const fix = isText ? suggestion(value, choices).trim() : '';
  throw refusal(where, `one of ${choices.map(show).join(', ')}`, value, isText, fix);
}

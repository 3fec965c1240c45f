/** A sheet as text, which knows two things that parsed JSON has lost: the order of keys that are numbers, and keys that come twice. */
import { refusal, show } from '../../easing/src/internal.js';
import { describeText } from './foreign.js';

const LONGEST_TEXT = 50_000_000;

function causeOf(text: string, { message }: Error): string {
  if (text.trim() === '') return 'It is empty.';
  if (text.includes('\0')) return 'It looks like UTF-16. Save it as UTF-8.';
  const foreign = describeText(text);
  if (foreign) return foreign;
  return text.includes('{') ? message.replace(/\s+/g, ' ') : `Give the file's contents, and not ${show(text)}.`;
}

export function parse(text: string): unknown {
  if (text.length > LONGEST_TEXT)
    throw refusal('readSpriteSheet: the length of the text', `at most ${LONGEST_TEXT}`, text.length, true);
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch (error) {
    throw new TypeError(`readSpriteSheet: the text is not JSON. ${causeOf(text, error as Error)}`);
  }
}

/** Where the string that starts at `first` ends. */
function endOfString(text: string, first: number): number {
  let end = first + 1;
  while (text[end] !== '"') end += text[end] === '\\' ? 2 : 1;
  return end + 1;
}

function stringAt(text: string, start: number, end: number): string {
  const inner = text.slice(start + 1, end - 1);
  return inner.includes('\\') ? JSON.parse(`"${inner}"`) : inner;
}

/** The keys of one of the top-level objects in valid JSON, in the order in which they are written. */
export function keysIn(text: string, section: string): string[] {
  let keys: string[] = [];
  let depth = 0;
  let isInside = false;
  for (let i = 0, start = 0, end = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '{' || char === '[') depth++;
    else if (char === '}' || char === ']') depth--;
    else if (char === '"') {
      start = i;
      end = endOfString(text, i);
      i = end - 1;
    } else if (char === ':' && depth === 1) {
      isInside = stringAt(text, start, end) === section;
      // Of two sections with one name, the later counts.
      if (isInside) keys = [];
    } else if (char === ':' && depth === 2 && isInside) keys.push(stringAt(text, start, end));
  }
  return keys;
}

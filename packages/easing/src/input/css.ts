/** CSS easing text, turned into specs. Comments, escapes and calc() are not understood. */
import type { EasingSpec, StepPosition } from '../types.js';
import { show } from './refusals.js';

export const CSS_KEYWORDS: Readonly<Record<string, EasingSpec>> = {
  ease: { type: 'cubicBezier', points: [0.25, 0.1, 0.25, 1] },
  'ease-in': { type: 'cubicBezier', points: [0.42, 0, 1, 1] },
  'ease-out': { type: 'cubicBezier', points: [0, 0, 0.58, 1] },
  'ease-in-out': { type: 'cubicBezier', points: [0.42, 0, 0.58, 1] },
  'step-start': { type: 'steps', steps: 1, position: 'jump-start' },
  'step-end': { type: 'steps', steps: 1, position: 'jump-end' },
};

// No two parts of a pattern can match the same characters, so matching takes linear time.
export const NUMBER = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?$/;
const INTEGER = /^[+-]?\d+$/;

/** Throws the error for a malformed function, given the form that was expected. */
type Reject = (expected: string) => never;

/** The spec for a CSS keyword or function, or undefined if `text` is neither. */
export function parseCss(text: string, where: string): EasingSpec | undefined {
  const source = text.trim().toLowerCase();
  if (Object.hasOwn(CSS_KEYWORDS, source)) return CSS_KEYWORDS[source];
  const open = source.indexOf('(');
  if (open < 0) return undefined;

  const reject: Reject = (expected) => {
    throw new RangeError(`${where}: cannot read the easing ${show(text)}. Write ${expected}.`);
  };
  if (!source.endsWith(')')) reject('nothing after the closing bracket, and do not leave it out');
  const args = source
    .slice(open + 1, -1)
    .split(',')
    .map((arg) => arg.trim());
  switch (source.slice(0, open)) {
    case 'cubic-bezier':
      if (args.length !== 4 || !args.every((arg) => NUMBER.test(arg))) reject('cubic-bezier(x1, y1, x2, y2)');
      return { type: 'cubicBezier', points: args.map(Number) };
    case 'steps':
      return parseSteps(args, reject);
    case 'linear':
      return parseLinear(args, reject);
    default:
      return reject(
        "cubic-bezier(…), steps(…) or linear(…), or back.out(…) or elastic.out(…), or give parameters as { type: 'outBack', overshoot: 2 }",
      );
  }
}

function parseSteps(args: string[], reject: Reject): EasingSpec {
  const [count, word = 'end'] = args;
  if (args.length > 2 || !INTEGER.test(count)) reject('steps(count) or steps(count, position), with a whole count');
  const position = word === 'start' || word === 'end' ? `jump-${word}` : word;
  return { type: 'steps', steps: Number(count), position: position as StepPosition };
}

function parseLinear(args: string[], reject: Reject): EasingSpec {
  const form = 'two or more stops, each a number with up to two percentages, as in linear(0, 0.8 25%, 1)';
  if (args.length < 2) reject(form);
  const xs: number[] = [];
  const ys: number[] = [];
  let furthest = -Infinity;
  for (const [i, arg] of args.entries()) {
    const words = arg.replaceAll('%', '% ').trim().split(/\s+/);
    const value = (words[0].endsWith('%') ? words.pop() : words.shift()) ?? '';
    const isPercentage = (word: string): boolean => word.endsWith('%') && NUMBER.test(word.slice(0, -1));
    if (!NUMBER.test(value) || words.length > 2 || !words.every(isPercentage)) reject(form);
    const unplaced = i === 0 ? 0 : i === args.length - 1 ? 1 : NaN;
    for (const x of words.length > 0 ? words.map((word) => Number.parseFloat(word) / 100) : [unplaced]) {
      if (x > furthest) furthest = x;
      xs.push(Number.isNaN(x) ? x : furthest);
      ys.push(Number(value));
    }
  }
  spreadUnplaced(xs);
  return { type: 'piecewiseLinear', points: xs.flatMap((x, i) => [x, ys[i]]) };
}

/** Spaces each run of NaN evenly between its neighbours. */
function spreadUnplaced(xs: number[]): void {
  let placed = 0;
  for (let next = 1; next < xs.length; next++) {
    if (Number.isNaN(xs[next])) continue;
    for (let i = placed + 1; i < next; i++) {
      xs[i] = xs[placed] + ((xs[next] - xs[placed]) * (i - placed)) / (next - placed);
    }
    placed = next;
  }
}

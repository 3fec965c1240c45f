/** Holds seeded scripts to a promise, and reports the first that breaks it, shrunk. */
import { print, shrink } from './code.js';
import { generateScript } from './script.js';

/** Where two plain values first differ, or undefined. Numbers may lie `tolerance` apart, in proportion to their size. */
function findDifference(a, b, tolerance) {
  if (Object.is(a, b)) return undefined;
  if (typeof a === 'number' && tolerance > 0 && Math.abs(a - b) <= tolerance * (1 + Math.abs(a))) return undefined;
  if (!(a && b && typeof a === 'object' && typeof b === 'object')) return { keys: [], a, b };
  for (const key of Array.isArray(a) ? (a.length > b.length ? a : b).keys() : Object.keys({ ...a, ...b })) {
    const inner = findDifference(a[key], b[key], tolerance);
    if (inner) return { ...inner, keys: [key, ...inner.keys] };
  }
  return undefined;
}

/** In words, the first thing in which two runs of a script differ. `parts` are the records of theirs to compare. */
export function compareRuns(first, second, { tolerance = 0, parts = ['trace', 'warnings', 'outcomes'] } = {}) {
  for (const part of parts) {
    const found = findDifference(first[part], second[part], tolerance);
    if (!found) continue;
    const show = (value) => (typeof value === 'object' ? JSON.stringify(value) : `${value}`);
    const sides = `${show(found.a)}, against ${show(found.b)}`;
    if (part !== 'trace') return `In the ${part}: ${sides}`;
    const [place, ...keys] = found.keys;
    const { after } = first.trace.slice(place).find((entry) => entry.after) ?? first.trace.at(-1);
    const { callback } = first.trace[place] ?? {};
    const what = keys[0] === 'values' && keys.length > 1 ? first.scene.values[keys[1]].name : keys.join('.');
    return `In statement ${after ?? first.next}${callback ? `, in callback ${callback}` : ''}: ${what} is ${sides}`;
  }
  return undefined;
}

/**
 * `judge` gives the words for what is wrong with a script, or nothing. `features` are as for `generateScript`. The
 * environment's `SEED` picks one script.
 */
export async function checkScripts(count, judge, features) {
  const { SEED } = process.env;
  for (const seed of SEED ? [Number(SEED)] : Array.from({ length: count }, (_, i) => i + 1)) {
    const script = generateScript(seed, features);
    if (!(await judge(script, seed))) continue;
    const shrunk = await shrink(script, (smaller) => judge(smaller, seed));
    const lines = shrunk.pieces.map((line, i) => `${`${i + 1}`.padStart(3)}  ${print(line)}`);
    throw new Error([`Script ${seed}, shrunk:`, ...lines, await judge(shrunk, seed)].join('\n'));
  }
}

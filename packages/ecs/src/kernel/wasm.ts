import { fromText } from './binary-text.js';
import type { Binary } from './kernel.js';

const PAGE_BYTES = 65_536;

/** A kernel on a memory of its own, which never grows. */
export interface Instance<Exports> {
  readonly exports: Exports;
  readonly memory: WebAssembly.Memory;
}

/** Undefined where it cannot be had. A promise while it is being made in the background. */
export type Attempt<T> = T | undefined | Promise<T | undefined>;

/** Failures are remembered too: a content security policy reports every attempt. */
const compiled = /* @__PURE__ */ new Map<Binary<unknown>, Attempt<WebAssembly.Module>>();

const giveUp = (): undefined => undefined;

export function andThen<T, U>(attempt: Attempt<T>, next: (value: T) => Attempt<U>): Attempt<U> {
  return attempt instanceof Promise ? attempt.then((value) => andThen(value, next)) : attempt && next(attempt);
}

function compile(binary: Binary<unknown>, isUrgent: boolean): Attempt<WebAssembly.Module> {
  if (typeof WebAssembly !== 'object') return undefined;
  const bytes = fromText(binary());
  try {
    if (isUrgent) return new WebAssembly.Module(bytes);
  } catch (error) {
    // These mean no SIMD, or a policy that forbids it. Older Chromium throws another for a module over 4 KB on the main thread.
    if (error instanceof WebAssembly.CompileError || error instanceof EvalError) return undefined;
  }
  return WebAssembly.compile(bytes)
    .catch(giveUp)
    .then((module) => {
      compiled.set(binary, module);
      return module;
    });
}

/** Unless it `isUrgent`, it is compiled in the background, so that no frame waits for it. */
function moduleOf(binary: Binary<unknown>, isUrgent: boolean): Attempt<WebAssembly.Module> {
  if (!compiled.has(binary) || (isUrgent && compiled.get(binary) instanceof Promise))
    compiled.set(binary, compile(binary, isUrgent));
  return compiled.get(binary);
}

/** JavaScript takes about as much longer over this many rows as compiling takes. */
const ROWS_WORTH_COMPILING = 1 << 20;
/** One step counts for no more than this, so that a few in one frame never make a game wait. */
const MOST_ROWS_COUNTED = 1 << 16;

let rowsSinceYielding = 0;

/**
 * Notes work that is done in JavaScript while a binary is on its way. That arrives only through the event loop, so for a
 * caller that never yields to it this in the end returns true: the binary is urgent now.
 */
export function hasWaitedTooLong(rowCount: number): boolean {
  if (rowsSinceYielding === 0) Promise.resolve().then(noteYield);
  rowsSinceYielding += Math.min(rowCount + 1, MOST_ROWS_COUNTED);
  if (rowsSinceYielding <= ROWS_WORTH_COMPILING) return false;
  // Where even an urgent binary must be awaited, it is asked for only now and then.
  rowsSinceYielding = 1;
  return true;
}

function noteYield(): void {
  rowsSinceYielding = 0;
}

/** Puts a binary on a memory that is there already. */
export function link<Exports>(
  binary: Binary<Exports>,
  memory: WebAssembly.Memory,
  isUrgent: boolean,
): Attempt<Exports> {
  return andThen(moduleOf(binary, isUrgent), (module) => {
    const open = ({ exports }: WebAssembly.Instance): Exports => exports as Exports;
    try {
      return open(new WebAssembly.Instance(module, { env: { memory } }));
    } catch {
      return WebAssembly.instantiate(module, { env: { memory } }).then(open, giveUp);
    }
  });
}

/** It fails where SIMD is missing or forbidden, or memory has run out. */
export function instantiate<Exports>(
  binary: Binary<Exports>,
  fewestBytes: number,
  isUrgent: boolean,
): Attempt<Instance<Exports>> {
  return andThen(moduleOf(binary, isUrgent), () => {
    const pages = Math.ceil(fewestBytes / PAGE_BYTES);
    let memory: WebAssembly.Memory;
    try {
      memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    } catch {
      return undefined;
    }
    return andThen(link(binary, memory, isUrgent), (exports) => ({ exports, memory }));
  });
}

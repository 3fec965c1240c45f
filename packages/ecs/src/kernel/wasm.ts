const PAGE_BYTES = 65_536;

/** A kernel on a memory of its own, which never grows. */
export interface Instance<Exports> {
  readonly exports: Exports;
  readonly buffer: ArrayBuffer;
}

/** Undefined where it cannot be had. A promise where the engine will only make it in the background. */
export type Attempt<T> = T | undefined | Promise<T | undefined>;

/** Failures are remembered too: a content security policy reports every attempt. */
const compiled = /* @__PURE__ */ new Map<string, Attempt<WebAssembly.Module>>();

const giveUp = (): undefined => undefined;

export function andThen<T, U>(attempt: Attempt<T>, next: (value: T) => Attempt<U>): Attempt<U> {
  return attempt instanceof Promise ? attempt.then((value) => andThen(value, next)) : attempt && next(attempt);
}

function compile(binary: string): Attempt<WebAssembly.Module> {
  if (typeof WebAssembly !== 'object') return undefined;
  const bytes = new Uint8Array(binary.length / 2).map((_, i) => Number.parseInt(binary.slice(2 * i, 2 * i + 2), 16));
  try {
    return new WebAssembly.Module(bytes);
  } catch (error) {
    // These mean no SIMD, or a policy that forbids it. Older Chromium throws another for a module over 4 KB on the main thread.
    if (error instanceof WebAssembly.CompileError || error instanceof EvalError) return undefined;
    return WebAssembly.compile(bytes)
      .catch(giveUp)
      .then((module) => {
        compiled.set(binary, module);
        return module;
      });
  }
}

/** `binary` is in hex. It fails where SIMD is missing or forbidden, or memory has run out. */
export function instantiate<Exports>(binary: string, fewestBytes: number): Attempt<Instance<Exports>> {
  if (!compiled.has(binary)) compiled.set(binary, compile(binary));
  return andThen(compiled.get(binary), (module) => {
    const pages = Math.ceil(fewestBytes / PAGE_BYTES);
    let memory: WebAssembly.Memory;
    try {
      memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    } catch {
      return undefined;
    }
    const open = ({ exports }: WebAssembly.Instance): Instance<Exports> => ({
      exports: exports as Exports,
      buffer: memory.buffer,
    });
    try {
      return open(new WebAssembly.Instance(module, { env: { memory } }));
    } catch {
      return WebAssembly.instantiate(module, { env: { memory } }).then(open, giveUp);
    }
  });
}

const PAGE_BYTES = 65_536;

/** Null once compiling has failed: a content security policy reports every attempt. */
const compiled = /* @__PURE__ */ new Map<readonly number[], WebAssembly.Module | null>();

function compile(binary: readonly number[]): WebAssembly.Module | null {
  try {
    return new WebAssembly.Module(Uint8Array.from(binary));
  } catch {
    return null;
  }
}

/** A kernel on a new memory, which never grows. Undefined where SIMD is missing or forbidden, or memory has run out. */
export function instantiate<Exports>(
  binary: readonly number[],
  fewestBytes: number,
): { exports: Exports; buffer: ArrayBuffer } | undefined {
  if (!compiled.has(binary)) compiled.set(binary, compile(binary));
  const module = compiled.get(binary);
  if (!module) return undefined;
  try {
    const pages = Math.ceil(fewestBytes / PAGE_BYTES);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    return { exports: new WebAssembly.Instance(module, { env: { memory } }).exports as Exports, buffer: memory.buffer };
  } catch {
    return undefined;
  }
}

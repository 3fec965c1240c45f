const PAGE_BYTES = 65_536;

/** Null once compiling has failed: a content security policy reports every attempt. */
const compiled = /* @__PURE__ */ new Map<string, WebAssembly.Module | null>();

function compile(binary: string): WebAssembly.Module | null {
  const bytes = new Uint8Array(binary.length / 2).map((_, i) => Number.parseInt(binary.slice(2 * i, 2 * i + 2), 16));
  try {
    return new WebAssembly.Module(bytes);
  } catch {
    return null;
  }
}

/** A kernel, given in hex, on a new memory that never grows. Undefined where SIMD is missing or forbidden, or memory has run out. */
export function instantiate<Exports>(
  binary: string,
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

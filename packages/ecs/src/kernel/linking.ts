import type { Binary, Extensions, Kernel } from './kernel.js';
import { andThen, link } from './wasm.js';

/**
 * The SIMD stages of one feature, which brings their binary so that other bundles can do without. Undefined on the
 * JavaScript kernel, and until they are ready. The feature then runs their twins.
 */
export function extensionOf<Exports>({ extensions }: Kernel, binary: Binary<Exports>): Exports | undefined {
  return extensions && ((extensions.byBinary.get(binary) ?? add(extensions, binary)) as Exports | undefined);
}

function add({ byBinary, memory, isUrgent }: Extensions, binary: Binary<unknown>): unknown {
  if (!byBinary.has(binary)) {
    byBinary.set(binary, undefined);
    andThen(link(binary, memory, isUrgent), (stages) => byBinary.set(binary, stages));
  }
  return byBinary.get(binary);
}

import type { World } from '../bind/bitecs/host.js';
import { type Indexing, setIndexing } from '../bind/bitecs/versioned-ids.js';
import { engineOf, liveEngineOf } from '../core/worlds.js';
import type { KernelName } from '../kernel/kernel.js';
import type { KernelChoice } from '../storage/rows/heap.js';
import { checkChoice, checkFlag, checkOptions } from '../support/input.js';
import { setWarnings } from '../support/warnings.js';

/** A world's settings. */
export interface Settings {
  /** `'auto'`, the default, moves a world to SIMD when it grows, where WebAssembly is allowed. Both give the same bits. */
  readonly kernel?: KernelChoice;
  /** With bitECS 0.4's versioned ids: how the game indexes its plain arrays. By default, bitween looks at each array. */
  readonly indexing?: Indexing;
  /** False turns off the warnings of likely mistakes. */
  readonly warnings?: boolean;
}

const SETTING_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['kernel', 'indexing', 'warnings']);

/** Changes a world's settings, at any time. Asking for `'simd'` where it cannot run throws. */
export function configure(world: World, settings: Settings): void {
  const engine = liveEngineOf('configure', world);
  checkOptions('configure', 'settings', settings, SETTING_KEYS);
  const { kernel, indexing, warnings } = settings;
  checkFlag('configure', 'warnings', warnings, true);
  if (indexing !== undefined) checkChoice('configure: indexing', indexing, ['wholeId', 'getId']);
  if (kernel !== undefined) checkChoice('configure: kernel', kernel, ['auto', 'simd', 'js']);
  if (kernel !== undefined && !engine.rows.heap.chooseKernel(kernel, engine.rows.count)) {
    throw new RangeError(
      "configure: kernel is 'simd', but WebAssembly SIMD is missing, forbidden or out of memory here. " +
        "Use 'auto', or add 'wasm-unsafe-eval' to the content security policy.",
    );
  }
  if (indexing !== undefined) setIndexing(world, indexing);
  if (warnings !== undefined) setWarnings(world, warnings);
}

/** The kernel that the world's next step runs on. */
export function activeKernel(world: World): KernelName {
  return engineOf('activeKernel', world).rows.heap.kernel.name;
}

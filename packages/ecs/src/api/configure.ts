import { engineOf, liveEngineOf } from '../animations/engines.js';
import type { World } from '../host/host.js';
import { type Indexing, setIndexing } from '../host/versioned-ids.js';
import type { KernelName } from '../kernel/kernel.js';
import type { KernelChoice } from '../rows/heap.js';
import { checkChoice, checkNonNegative, checkOptions, refusal } from '../support/input.js';

/** A world's settings. */
export interface Settings {
  /** `'auto'`, the default, moves a world to SIMD when it grows, where WebAssembly is allowed. Both give the same bits. */
  readonly kernel?: KernelChoice;
  /** With bitECS 0.4's versioned ids: how the game indexes its plain arrays. By default, bitween looks at each array. */
  readonly indexing?: Indexing;
}

const SETTING_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['kernel', 'indexing']);

/** Changes a world's settings, at any time. Asking for `'simd'` where it cannot run throws. */
export function configure(world: World, settings: Settings): void {
  const engine = liveEngineOf('configure', world);
  checkOptions('configure', 'settings', settings, SETTING_KEYS);
  const { kernel, indexing } = settings;
  if (indexing !== undefined) checkChoice('configure: indexing', indexing, ['wholeId', 'getId']);
  if (kernel !== undefined) checkChoice('configure: kernel', kernel, ['auto', 'simd', 'js']);
  if (kernel !== undefined && !engine.rows.heap.choose(kernel, engine.rows.count)) {
    throw new RangeError(
      "configure: kernel is 'simd', but WebAssembly SIMD is missing, forbidden or out of memory here. " +
        "Use 'auto', or add 'wasm-unsafe-eval' to the content security policy.",
    );
  }
  if (indexing !== undefined) setIndexing(world, indexing);
}

/** The kernel that the world's next step runs on. */
export function activeKernel(world: World): KernelName {
  return engineOf('activeKernel', world).rows.heap.kernel.name;
}

/** Sets the rate of all that plays on a channel: 0 stops it, and 0.5 is slow motion. Every channel starts at 1. */
export function setChannelScale(world: World, name: string, scale: number): void {
  const { channels } = liveEngineOf('setChannelScale', world).rows;
  const checked = checkNonNegative('setChannelScale', 'scale', scale) + 0;
  if (name === undefined) throw refusal('setChannelScale: channel', "a name, such as 'default'", name, false);
  channels.find('setChannelScale', name).scale = checked;
}

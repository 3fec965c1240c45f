import { refusal } from '../support/input.js';
import type { ClipNode, Mark } from './node.js';

declare const clipBrand: unique symbol;

/** An immutable description of an animation: checked once, then played on any number of entities in any world. */
export interface Clip {
  readonly [clipBrand]: true;
}

// Users hold an empty token, so that they can neither change a clip nor forge one.
const nodes = /* @__PURE__ */ new WeakMap<Clip, ClipNode | Mark>();

export function toClip(node: ClipNode | Mark): Clip {
  const clip = Object.freeze({}) as Clip;
  nodes.set(clip, node);
  return clip;
}

export function stepOf(call: string, argument: string, clip: Clip): ClipNode | Mark {
  const node = nodes.get(clip);
  if (node) return node;
  throw refusal(`${call}: ${argument}`, 'a clip, such as track() returns', clip, false);
}

export function nodeOf(call: string, argument: string, clip: Clip): ClipNode {
  const step = stepOf(call, argument, clip);
  if (step.kind !== 'label' && step.kind !== 'overlap') return step;
  throw new TypeError(`${call}: ${argument} is ${step.kind}(…), which means nothing alone. Put it in a sequence.`);
}

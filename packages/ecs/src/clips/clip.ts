import { ONE_COPY } from '../support/copies.js';
import { refusal } from '../support/input.js';
import type { Timing } from './timing.js';

declare const clipBrand: unique symbol;

/** An immutable description of an animation: checked once, then played on any number of entities in any world. */
export interface Clip {
  readonly [clipBrand]: true;
}

/** What is inside a clip that can be played: a track, or whatever else a feature has defined. */
export interface ClipNode {
  readonly type: string;
  readonly timing: Timing;
  /** For a clip whose one pass can be endless: the time by which all that is in it has played once. */
  readonly horizon?: number;
  /** The class of the `ClipDriver` that plays it, unless that is the one for tracks. */
  readonly driver?: unknown;
}

/** A clip that takes no time, and only guides the layout of the sequence that holds it. */
export interface Mark {
  readonly type: string;
  readonly timing?: undefined;
}

/** What users hold. The node is private, so they can neither change a clip nor forge one. */
class SealedClip {
  readonly #node: ClipNode | Mark;

  constructor(node: ClipNode | Mark) {
    this.#node = node;
  }

  /** Lets another copy of bitween tell what it has been given. */
  get isBitweenClip(): boolean {
    return true;
  }

  static open(clip: unknown): ClipNode | Mark | undefined {
    return typeof clip === 'object' && clip !== null && #node in clip ? clip.#node : undefined;
  }
}

export function toClip(node: ClipNode | Mark): Clip {
  return Object.freeze(new SealedClip(node)) as unknown as Clip;
}

/** `index` is its place, if the argument is a list. */
export function stepOf(call: string, argument: string, clip: Clip, index?: number): ClipNode | Mark {
  const node = SealedClip.open(clip);
  if (node) return node;
  const fix = (clip as unknown as SealedClip | undefined)?.isBitweenClip
    ? `There are two copies of bitween, and the other made it. ${ONE_COPY}`
    : typeof clip === 'number'
      ? 'That may be a handle, whose animation has started. Describe it with track(target, spec).'
      : '';
  const place = index === undefined ? '' : `[${index}]`;
  throw refusal(`${call}: ${argument}${place}`, 'a clip, such as track() returns', clip, false, fix);
}

export function nodeOf(call: string, argument: string, clip: Clip): ClipNode {
  const step = stepOf(call, argument, clip);
  if (step.timing) return step;
  throw new TypeError(`${call}: ${argument} is ${step.type}(…), which means nothing alone. Put it in a sequence.`);
}

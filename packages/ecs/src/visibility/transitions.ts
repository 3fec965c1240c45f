import { type Clip, nodeOf } from '../clips/clip.js';
import type { ClipNode } from '../clips/node.js';
import { spanOfTiming } from '../clips/timing.js';
import type { Engine } from '../playback/engine.js';
import { destroy } from '../playback/lifecycle.js';
import { type Handle, KEPT, STOPPED, UNCOUNTED } from '../playback/slots.js';
import { startAnimation } from '../playback/start.js';
import { totalOf } from '../playback/status.js';
import { seekTo } from '../playback/travel.js';
import { refusal } from '../support/input.js';

const SCRUBBED = { flags: STOPPED | KEPT | UNCOUNTED, rate: 1, channel: 0, hooks: undefined };

function readClip(call: string, clip: Clip): ClipNode {
  const node = nodeOf(call, 'transition', clip);
  if (spanOfTiming(node.timing) < Infinity) return node;
  throw refusal(
    `${call}: the length of transition`,
    'finite',
    Infinity,
    true,
    'A fade scrubs it from its start to its end.',
  );
}

/** A group's transition: for each item a stopped animation, which keeps its start values and is only ever sought. */
export class Transitions {
  private readonly handles = new Map<number, Handle>();
  private readonly nodeFor: (eid: number) => ClipNode;

  constructor(
    private readonly engine: Engine,
    transition: Clip | ((eid: number) => Clip),
  ) {
    if (typeof transition === 'function') this.nodeFor = (eid) => readClip('fadeGroup.add', transition(eid));
    else {
      const node = readClip('createFadeGroup', transition);
      this.nodeFor = () => node;
    }
  }

  /** Throws, with nothing changed, if the clip cannot play on the item. */
  add(eid: number): void {
    this.handles.set(eid, startAnimation(this.engine, 'fadeGroup.add', eid, this.nodeFor(eid), SCRUBBED));
  }

  scrub(eid: number, progress: number): void {
    const root = this.find(eid);
    if (root !== 0) seekTo(this.engine, root, progress * totalOf(this.engine.rows, root));
  }

  remove(eid: number): void {
    const root = this.find(eid);
    this.handles.delete(eid);
    if (root !== 0) destroy(this.engine, root);
  }

  private find(eid: number): number {
    return this.engine.slots.find(this.handles.get(eid) ?? 0);
  }
}

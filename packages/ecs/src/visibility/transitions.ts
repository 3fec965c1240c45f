import { STOPPED_BY_CALL } from '../animations/driver.js';
import { destroy } from '../animations/end.js';
import type { Engine } from '../animations/engine.js';
import { KEPT, STOPPED, UNCOUNTED } from '../animations/flags.js';
import type { Handle } from '../animations/handles.js';
import { Playback } from '../animations/playback.js';
import { playerOf } from '../animations/players.js';
import { type Clip, type ClipNode, nodeOf } from '../clips/clip.js';
import { seekTo } from '../control/seek.js';
import { endOf } from '../rows/clock.js';
import { refusal } from '../support/input.js';
import type { SavedState } from '../support/saved-state.js';

function readClip(call: string, clip: Clip): ClipNode {
  const node = nodeOf(call, 'transition', clip);
  if (node.timing.span < Infinity) return node;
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
    const { engine } = this;
    const node = this.nodeFor(eid);
    const player = playerOf(node);
    engine.entities.check('fadeGroup.add', eid);
    const prepared = player.prepare(engine, 'fadeGroup.add', eid, node);
    const playback = Playback.borrow();
    playback.flags = STOPPED | KEPT | UNCOUNTED;
    this.handles.set(eid, engine.handles.of(player.start(engine, eid, prepared, playback)));
    playback.giveBack();
    engine.entities.tagNew();
  }

  scrub(eid: number, progress: number): void {
    const root = this.find(eid);
    if (root !== 0) seekTo(this.engine, root, progress * endOf(this.engine.rows, root));
  }

  remove(eid: number): void {
    const root = this.find(eid);
    this.handles.delete(eid);
    if (root !== 0) destroy(this.engine, root, STOPPED_BY_CALL);
  }

  save(saved: SavedState): void {
    saved.contents(this.handles);
  }

  private find(eid: number): number {
    return this.engine.handles.find('fadeGroup', this.handles.get(eid) ?? 0);
  }
}

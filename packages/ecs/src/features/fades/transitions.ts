import { type Clip, type ClipNode, nodeOf } from '../../clips/clip.js';
import { seekTo } from '../../core/controls/seek.js';
import { STOPPED_BY_CALL } from '../../core/engine/driver.js';
import type { Engine } from '../../core/engine/engine.js';
import { destroy } from '../../core/runs/end.js';
import { Playback } from '../../core/runs/playback.js';
import { driverFor } from '../../core/tracks/track-driver.js';
import { KEPT, STOPPED, UNCOUNTED } from '../../storage/records/flags.js';
import type { Handle } from '../../storage/records/handles.js';
import { endOf } from '../../storage/rows/clock.js';
import { refusal } from '../../support/input.js';
import type { SavedState } from '../../support/saved-state.js';
import { entityOf, type Item } from './objects.js';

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
  private readonly handles = new Map<Item, Handle>();
  private readonly nodeFor: (item: Item) => ClipNode;

  constructor(
    private readonly engine: Engine,
    transition: Clip | ((item: Item) => Clip),
  ) {
    if (typeof transition === 'function') this.nodeFor = (item) => readClip('fadeGroup.add', transition(item));
    else {
      const node = readClip('createFadeGroup', transition);
      this.nodeFor = () => node;
    }
  }

  /** Throws, with nothing changed, if the clip cannot play on the item. */
  add(item: Item): void {
    const { engine } = this;
    const node = this.nodeFor(item);
    const driver = driverFor(engine, node);
    const eid = entityOf(item);
    engine.entities.check('fadeGroup.add', eid);
    const playback = Playback.borrow();
    playback.flags = STOPPED | KEPT | UNCOUNTED;
    const prepared = driver.prepare('fadeGroup.add', eid, node, playback);
    this.handles.set(item, engine.handles.of(driver.start(eid, prepared, playback)));
    playback.giveBack();
    engine.entities.tagNew();
  }

  scrub(item: Item, progress: number): void {
    const root = this.find(item);
    if (root !== 0) seekTo(this.engine, root, progress * endOf(this.engine.rows, root));
  }

  remove(item: Item): void {
    const root = this.find(item);
    this.handles.delete(item);
    if (root !== 0) destroy(this.engine, root, STOPPED_BY_CALL);
  }

  save(saved: SavedState): void {
    saved.contents(this.handles);
  }

  private find(item: Item): number {
    return this.engine.handles.find('fadeGroup', this.handles.get(item) ?? 0);
  }
}

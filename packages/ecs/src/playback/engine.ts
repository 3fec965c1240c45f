import type { WatchListener } from '../host/entity-watch.js';
import type { Host, World } from '../host/host.js';
import { Renderer } from '../rows/render.js';
import { Rows } from '../rows/rows.js';
import { IntList } from '../support/int-list.js';
import { Agenda } from './agenda.js';
import { Completions } from './completions.js';
import { Outbox } from './outbox.js';
import { Roster } from './roster.js';
import { Slots } from './slots.js';

export type KernelChoice = 'auto' | 'simd' | 'js';

/** All that one world's animations consist of. The functions beside this file act on it. */
export class Engine {
  readonly slots: Slots = new Slots();
  readonly rows: Rows = new Rows();
  readonly agenda: Agenda = new Agenda();
  readonly roster: Roster;
  readonly outbox: Outbox;
  readonly renderer: Renderer;
  readonly completions: Completions;

  /** The rows that the kernel listed in this step. */
  readonly due: IntList = new IntList();
  /** The animations that have an `onUpdate`, oldest first. */
  readonly updating: IntList = new IntList();
  /** Ended animations whose slots are not free yet. */
  readonly retired: IntList = new IntList();
  /** Entities lost while rows were being written. */
  readonly lostWhileRendering: IntList = new IntList();
  /** The promises of `finished`, by slot. */
  readonly waiters: Map<number, { promise: Promise<boolean>; resolve(completed: boolean): void }> = new Map();

  kernelChoice: KernelChoice = 'auto';
  /** True for the whole of a step, callbacks included. */
  inStep = false;
  /** True while the agenda holds boundaries that a step has passed, and not those of a jump. */
  timeIsPassing = false;

  constructor(
    readonly world: World,
    readonly host: Host,
    listen: (engine: Engine) => WatchListener,
  ) {
    this.roster = new Roster(host, this.slots, listen(this));
    this.outbox = new Outbox(world, this.slots, this.roster);
    this.renderer = new Renderer(this.rows, this.slots.nodes, this.outbox);
    this.completions = new Completions(host, this.roster);
  }
}

import type { WatchListener } from '../host/entity-watch.js';
import type { Host, World } from '../host/host.js';
import { Renderer } from '../rows/render.js';
import { Rows } from '../rows/rows.js';
import type { Deferred } from '../support/deferred.js';
import { IntList } from '../support/int-list.js';
import { Agenda } from './agenda.js';
import { Completions } from './completions.js';
import { Outbox } from './outbox.js';
import { Roster } from './roster.js';
import { Slots } from './slots.js';
import { Tree } from './tree.js';

export type KernelChoice = 'auto' | 'simd' | 'js';

/** Something beside the animations that a step drives: a timeline. */
export interface Stepped {
  beforeWrites(deltaMs: number): void;
  /** May post jobs. */
  afterWrites(): void;
}

/** All that one world's animations consist of. The functions beside this file act on it. */
export class Engine {
  readonly slots: Slots = new Slots();
  readonly rows: Rows = new Rows();
  readonly tree: Tree = new Tree();
  readonly agenda: Agenda = new Agenda();
  /** The animations that wait at a call, earliest first. */
  readonly held: Agenda = new Agenda();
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
  readonly waiters: Map<number, Deferred<boolean>> = new Map();
  /** The custom clips, and the frames with an `onFrame`, that are playing. */
  readonly reporters: Set<number> = new Set();
  /** The animations whose rows may have to turn before the next step. */
  readonly turning: Set<number> = new Set();
  readonly stepped: Set<Stepped> = new Set();
  /** By slot: what to do when a timeline's move ends. It runs among the writes, and gets the move's clock. */
  readonly sequels: Map<number, (completed: boolean, clock: number) => void> = new Map();

  stepCount = 0;
  kernelChoice: KernelChoice = 'auto';
  /** `'auto'` tries once. Failing to get a memory is slow. */
  hasTriedSimd = false;
  /** True for the whole of a step, callbacks included. */
  inStep = false;
  /** True while the agenda holds boundaries that a step has passed, and not those of a jump. */
  timeIsPassing = false;
  /** True while the animations of a lost entity are being ended. */
  isLosing = false;
  /** True during a seek against the direction of play, which must not cross a loop boundary that it lands on. */
  stopsShortOfLoops = false;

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

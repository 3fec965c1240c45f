import type { Host, World } from '../../bind/bitecs/host.js';
import type { RemovalListener, Removals } from '../../bind/bitecs/removals.js';
import type { Objects } from '../../bind/targets/objects.js';
import { Writer } from '../../compositor/writer.js';
import { Entities } from '../../storage/records/entities.js';
import { Handles } from '../../storage/records/handles.js';
import { Members } from '../../storage/records/members.js';
import { Records } from '../../storage/records/records.js';
import { Rows } from '../../storage/rows/rows.js';
import { IntList } from '../../support/int-list.js';
import { CallbackTable } from '../events/callbacks.js';
import { type Completions, createCompletions } from '../events/completions.js';
import { EventQueue } from '../events/queue.js';
import { Timers } from '../timers/timers.js';
import { Drivers } from './driver.js';
import { Plugins } from './plugin.js';

/** A system that `animationSystem` runs after the tweens, lowest `order` first. */
export interface LaterSystem {
  readonly order: number;
  run(deltaMs: number): void;
}

/** All the state of one world's animations. The rest of the core is functions of it, and features plug into it. */
export class Engine {
  readonly host: Host;
  readonly records: Records = new Records();
  readonly members: Members = new Members(this.records);
  readonly rows: Rows = new Rows(this.records);
  readonly objects: Objects = this.rows.bindings.objects;
  readonly callbacks: CallbackTable = new CallbackTable(this.records);
  readonly timers: Timers = new Timers(this.records);
  readonly handles: Handles;
  readonly entities: Entities;
  readonly events: EventQueue;
  readonly writer: Writer;
  completions: Completions | undefined;

  /** The animations that have an `onUpdate`, oldest first. */
  readonly updating: IntList = new IntList();
  /** Ended animations whose records are not free yet. */
  readonly retired: IntList = new IntList();
  /** Animations that cannot go on, and are to be cancelled once no part of them is being worked on. */
  readonly failed: IntList = new IntList();
  /** Entities lost while rows were being written, each followed by 1 if it was removed. */
  readonly lost: IntList = new IntList();

  readonly drivers: Drivers = new Drivers(this.records);
  readonly plugins: Plugins = new Plugins();
  readonly laterSystems: LaterSystem[] = [];

  constructor(
    readonly world: World,
    readonly removals: Removals,
    listen: (engine: Engine) => RemovalListener,
  ) {
    this.host = removals.host;
    this.handles = new Handles(this.records, world, this.host);
    this.entities = new Entities(removals, this.records, listen(this));
    this.events = new EventQueue(this);
    this.writer = new Writer(this.rows, this.events);
    this.completions = createCompletions(this.entities);
  }

  /** The world's one instance of a plugin, made when it is first wanted. */
  use<Instance extends object>(Class: new (engine: Engine) => Instance): Instance {
    return this.plugins.use(Class, this);
  }
}

export function addSystem(engine: Engine, system: LaterSystem): void {
  engine.laterSystems.push(system);
  engine.laterSystems.sort((a, b) => a.order - b.order);
}

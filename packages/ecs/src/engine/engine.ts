import { CallbackTable } from '../events/callbacks.js';
import { Completions } from '../events/completions.js';
import { EventQueue } from '../events/queue.js';
import type { WatchListener } from '../host/entity-watch.js';
import type { Host, World } from '../host/host.js';
import { Writer } from '../layers/writer.js';
import type { CrossFading, Driver, Plugin } from '../plugins/driver.js';
import { Entities } from '../records/entities.js';
import { DRIVER_MASK, DRIVER_SHIFT } from '../records/flags.js';
import { Handles } from '../records/handles.js';
import { FLAGS, Records } from '../records/records.js';
import { Rows } from '../rows/rows.js';
import { SecondsWatch } from '../runs/mistakes.js';
import { Scheduler } from '../schedule/timers.js';
import { IntList } from '../support/int-list.js';
import type { Objects } from '../targets/objects.js';

/** A system that `animationSystem` runs after the tweens, lowest `order` first. */
export interface LaterSystem {
  readonly order: number;
  run(deltaMs: number): void;
}

/** The parts that make up one world's animations. Each keeps its own state. */
export class Engine {
  readonly records: Records = new Records();
  readonly rows: Rows = new Rows(this.records);
  readonly objects: Objects = this.rows.bindings.objects;
  readonly callbacks: CallbackTable = new CallbackTable(this.records);
  readonly scheduler: Scheduler = new Scheduler(this.records);
  readonly secondsWatch: SecondsWatch = new SecondsWatch();
  readonly handles: Handles;
  readonly entities: Entities;
  readonly events: EventQueue;
  readonly writer: Writer;
  readonly completions: Completions;

  /** The animations that have an `onUpdate`, oldest first. */
  readonly updating: IntList = new IntList();
  /** Ended animations whose records are not free yet. */
  readonly retired: IntList = new IntList();
  /** Entities lost while rows were being written, each followed by 1 if it was removed. */
  readonly lost: IntList = new IntList();
  /** Animations that cannot go on, and are to be cancelled once no part of them is being worked on. */
  readonly failed: IntList = new IntList();

  readonly drivers: Driver[] = [];
  readonly plugins: Map<object, Plugin> = new Map();
  readonly laterSystems: LaterSystem[] = [];
  crossFading: CrossFading | undefined = undefined;

  constructor(
    readonly world: World,
    readonly host: Host,
    listen: (engine: Engine) => WatchListener,
  ) {
    this.handles = new Handles(this.records, world, host);
    this.entities = new Entities(host, this.records, listen(this));
    this.events = new EventQueue(this);
    this.writer = new Writer(this.rows, this.events);
    this.completions = new Completions(host, this.entities);
  }

  driverOf(id: number): Driver {
    return this.drivers[(this.records.get(id, FLAGS) >> DRIVER_SHIFT) & DRIVER_MASK];
  }

  rootOf(id: number): number {
    return this.driverOf(id).rootOf(id);
  }

  /** Returns the flags that give a record this driver. */
  addDriver(driver: Driver): number {
    return (this.drivers.push(driver) - 1) << DRIVER_SHIFT;
  }

  addSystem(system: LaterSystem): void {
    this.laterSystems.push(system);
    this.laterSystems.sort((a, b) => a.order - b.order);
  }

  /** The world's one instance of a plugin, made when it is first wanted. */
  use<Instance extends Plugin>(Class: new (engine: Engine) => Instance): Instance {
    if (!this.plugins.has(Class)) this.plugins.set(Class, new Class(this));
    return this.plugins.get(Class) as Instance;
  }
}

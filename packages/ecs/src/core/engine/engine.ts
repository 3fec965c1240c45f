import type { WatchListener } from '../../bind/bitecs/entity-watch.js';
import type { Host, World } from '../../bind/bitecs/host.js';
import type { Objects } from '../../bind/targets/objects.js';
import { Writer } from '../../compositor/writer.js';
import { Entities } from '../../storage/records/entities.js';
import { Handles } from '../../storage/records/handles.js';
import { Members } from '../../storage/records/members.js';
import { Records } from '../../storage/records/records.js';
import { Rows } from '../../storage/rows/rows.js';
import { IntList } from '../../support/int-list.js';
import { CallbackTable } from '../events/callbacks.js';
import type { Completions } from '../events/completions.js';
import { createCompletions } from '../events/completions.js';
import { EventQueue } from '../events/queue.js';
import { SecondsWatch } from '../runs/mistakes.js';
import { Timers } from '../timers/timers.js';
import type { TrackParts } from '../tracks/parts.js';
import { Drivers } from './driver.js';
import { Plugins } from './plugin.js';

/** A system that `animationSystem` runs after the tweens, lowest `order` first. */
export interface LaterSystem {
  readonly order: number;
  run(deltaMs: number): void;
}

/**
 * The parts that make up one world's animations, and the door for features. The core never sees this class: each of its
 * folders names the parts that it needs, as `ScheduleParts`, `RunParts` and `TrackParts` do.
 */
export class Engine implements TrackParts {
  readonly records: Records = new Records();
  readonly members: Members = new Members(this.records);
  readonly rows: Rows = new Rows(this.records);
  readonly objects: Objects = this.rows.bindings.objects;
  readonly callbacks: CallbackTable = new CallbackTable(this.records);
  readonly timers: Timers = new Timers(this.records);
  readonly secondsWatch: SecondsWatch = new SecondsWatch();
  readonly handles: Handles = new Handles(this.records);
  readonly entities: Entities;
  readonly events: EventQueue;
  readonly writer: Writer;
  completions: Completions | undefined;

  readonly updating: IntList = new IntList();
  readonly retired: IntList = new IntList();
  readonly failed: IntList = new IntList();
  readonly lost: IntList = new IntList();

  readonly drivers: Drivers = new Drivers(this.records);
  readonly plugins: Plugins = new Plugins();
  readonly laterSystems: LaterSystem[] = [];

  constructor(
    readonly world: World,
    readonly host: Host,
    listen: (engine: Engine) => WatchListener,
  ) {
    this.entities = new Entities(host, this.records, listen(this));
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

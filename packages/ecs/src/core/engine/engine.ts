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
import type { SavedState } from '../../support/saved-state.js';
import { CallbackTable } from '../events/callbacks.js';
import { Completions } from '../events/completions.js';
import { EventQueue } from '../events/queue.js';
import { Timers } from '../timers/timers.js';
import { Drivers } from './driver.js';
import { createPlugins, type Plugins } from './plugin.js';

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
  readonly completions: Completions;

  /** The animations that have an `onUpdate`, oldest first. */
  readonly updating: IntList = new IntList();
  /** Ended animations whose records are not free yet. */
  readonly retired: IntList = new IntList();
  /**
   * Animations that cannot go on, such as those whose value function has thrown. They are cancelled once none of their
   * rows is being worked on.
   */
  readonly failed: IntList = new IntList();
  /** Entities lost while rows were being written, each followed by 1 if it was removed. */
  readonly lost: IntList = new IntList();

  readonly drivers: Drivers = new Drivers(this.records);
  readonly plugins: Plugins = createPlugins();
  private readonly instances = new Map<object, object>();
  /** A game may ask for one plugin thousands of times in a frame. */
  private lastUsed: object | undefined = undefined;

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
    this.completions = new Completions(this.entities.incarnations, this.host);
  }

  /** The world's one instance of a plugin or a driver. It is made when it is first wanted, so a bundle holds only those that it can reach. */
  use<Instance extends object>(Class: new (engine: Engine) => Instance): Instance {
    if (this.lastUsed?.constructor !== Class) this.lastUsed = this.find(Class) ?? this.plugIn(Class);
    return this.lastUsed as Instance;
  }

  /** The same if it has been made. */
  find<Instance extends object>(Class: new (engine: Engine) => Instance): Instance | undefined {
    return this.instances.get(Class) as Instance | undefined;
  }

  save(saved: SavedState): void {
    const { records, members, rows, writer, handles, entities, callbacks, events, completions, timers } = this;
    for (const part of [records, members.table, rows, writer.overlays, handles, entities]) part.save(saved);
    for (const part of [callbacks, events, completions, timers, ...this.plugins.save]) part.save(saved);
    saved.contents(this.updating, this.retired);
  }

  private plugIn(Class: new (engine: Engine) => object): object {
    const plugin = new Class(this);
    this.instances.set(Class, plugin);
    for (const other of this.plugins.afterPlugIn) other.afterPlugIn(plugin);
    for (const [method, list] of Object.entries(this.plugins)) if (method in plugin) list.push(plugin as never);
    return plugin;
  }
}

/** The one place that finds out that entities have gone. The engine, its features, the adapter and interpolation listen here. */

import { connect, worldRefusal } from './connect.js';
import type { Host, Observer, Tagger, World } from './host.js';

export interface RemovalListener {
  /** The entity has been removed or, if `isRemoved` is false, has only lost the listener's tag. It may be unknown to the listener. */
  entityLost(eid: number, isRemoved: boolean): void;
  /** The entity has got the listener's tag. Unless the listener asked for that, it is a copy of one that has it, or inherits from one. */
  entityTagged?(eid: number): void;
  /** The world was reset or deleted, and all its entities went with it. */
  worldLost(): void;
}

const byWorld = /* @__PURE__ */ new WeakMap<World, Removals>();

/** One world's removals. It outlasts `resetWorld` and `deleteWorld`, neither of which tells anyone. */
export class Removals {
  /** The list is replaced and never changed, as a listener may come or go while it is being gone through. */
  private listeners: readonly RemovalListener[] = [];
  /** What `host.components` last gave. Another map means another life of the world. */
  private components: object | undefined;
  private present: Observer | undefined = undefined;
  /** How often the world has been reset. */
  resets = 0;

  /** Refuses anything but a living world. */
  static of(call: string, world: World): Removals {
    const removals = byWorld.get(world) ?? new Removals(connect(call, world));
    byWorld.set(world, removals);
    if (removals.sync()) return removals;
    throw worldRefusal(call, world);
  }

  private constructor(readonly host: Host) {
    this.components = host.components();
  }

  /** For this life of the world. It is made on first use, so a world whose entities are never animated is left as it is. */
  get observer(): Observer {
    this.present ??= this.host.observe((eid) => {
      for (let i = 0, { listeners } = this; i < listeners.length; i++) listeners[i].entityLost(eid, true);
    });
    return this.present;
  }

  /** The listener is sure to hear only of entities that have a `Tag`, or have been given to `watch`. */
  listen(listener: RemovalListener): void {
    this.listeners = [...this.listeners, listener];
  }

  stopListening(listener: RemovalListener): void {
    this.listeners = this.listeners.filter((other) => other !== listener);
  }

  /** Call `sync` first. */
  watch(eid: number): void {
    this.observer.watch?.(eid);
  }

  /** Tells the listeners of all that they have not heard yet. Returns false if the world has been deleted. */
  sync(): boolean {
    const components = this.host.components();
    if (components !== this.components) {
      this.components = components;
      this.present = undefined;
      this.resets++;
      for (const listener of this.listeners) listener.worldLost();
    }
    this.present?.poll?.();
    return components !== undefined;
  }
}

/** A component that bitween puts on one world's entities. Call `Removals.sync` before changing it. */
export class Tag {
  /** The life of the world that `tagger` is for, by the resets before it. */
  private life = -1;
  private tagger: Tagger | undefined = undefined;

  /** `listener` hears of the world's removals, and of the game's changes to this component. */
  constructor(
    private readonly removals: Removals,
    readonly component: object,
    private readonly listener: RemovalListener,
  ) {
    removals.listen(listener);
  }

  /** False until it is first added, and again after the world is reset. Until then, the game's changes go unheard. */
  get isWatched(): boolean {
    return this.life === this.removals.resets;
  }

  add(eid: number): void {
    if (this.life !== this.removals.resets) this.startWatching();
    this.tagger?.set(eid, true);
  }

  /** The loss may be reported, so forget the entity first. */
  remove(eid: number): void {
    if (this.isWatched) this.tagger?.set(eid, false);
  }

  dispose(): void {
    if (this.isWatched) this.tagger?.dispose();
    this.life = -1;
    this.removals.stopListening(this.listener);
  }

  private startWatching(): void {
    const { listener } = this;
    this.life = this.removals.resets;
    this.tagger = this.removals.observer.tagger(
      this.component,
      (eid) => listener.entityLost(eid, false),
      (eid) => listener.entityTagged?.(eid),
    );
  }
}

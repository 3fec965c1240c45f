import type { Host, LossListener, Watch } from './host.js';

export interface WatchListener {
  /** The entity was removed, or only lost the tag. It may be one that the listener does not know. */
  readonly entityLost: LossListener;
  /**
   * The entity has got the tag. Unless the listener asked for that, it is a
   * copy of one that has it, or inherits from one.
   */
  entityTagged?(eid: number): void;
  /** The world was reset or deleted, and all its entities went with it. */
  worldLost(): void;
}

/** A watch that outlasts `resetWorld` and `deleteWorld`, neither of which tells anyone. */
export class EntityWatch {
  private components: object | undefined;
  /** Undefined until an entity is first added, and again after the world is reset. */
  watch: Watch | undefined;

  constructor(
    private readonly host: Host,
    readonly tag: object,
    private readonly listener: WatchListener,
  ) {
    this.components = host.components();
  }

  /** Tells the listener of all that it has not heard yet. Returns false if the world has been deleted. */
  sync(): boolean {
    const components = this.host.components();
    if (components !== this.components) {
      this.components = components;
      this.watch = undefined;
      this.listener.worldLost();
    }
    this.watch?.poll();
    return components !== undefined;
  }

  /** Call `sync` first. */
  add(eid: number): void {
    this.watch ??= this.host.watch(this.tag, this.listener.entityLost, this.onGained);
    this.watch.add(eid);
  }

  remove(eid: number): void {
    this.watch?.remove(eid);
  }

  private readonly onGained = (eid: number): void => this.listener.entityTagged?.(eid);

  dispose(): void {
    this.watch?.dispose();
    this.watch = undefined;
  }
}

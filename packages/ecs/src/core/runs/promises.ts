import { ALIVE, WATCHED } from '../../storage/records/flags.js';
import { type Handle, idOf } from '../../storage/records/handles.js';
import { Deferred } from '../../support/deferred.js';
import type { Engine } from '../engine/engine.js';
import type { Plugin } from '../engine/plugin.js';

/** The promises of `finished`. They are in no snapshot, as one cannot be taken back. */
export class Promises implements Plugin {
  private readonly byHandle = new Map<Handle, Deferred<boolean>>();

  constructor(private readonly engine: Engine) {}

  /** For an animation that has a run to wait for. */
  of(id: number): Promise<boolean> {
    const handle = this.engine.handles.of(id);
    const deferred = this.byHandle.get(handle) ?? new Deferred<boolean>();
    this.byHandle.set(handle, deferred);
    this.engine.records.change(id, WATCHED, 0);
    return deferred.promise;
  }

  afterRun(id: number): void {
    this.forget(id);
  }

  forget(id: number): void {
    if (this.byHandle.size > 0) this.resolve(this.engine.handles.of(id));
  }

  /** One goes on waiting if its run is still on its way. */
  afterRestore(): void {
    const { handles, records } = this.engine;
    for (const handle of this.byHandle.keys()) {
      const id = idOf(handle);
      const isAlive = id < records.end && records.has(id, ALIVE) && handles.of(id) === handle;
      if (handles.isOver(isAlive ? id : 0)) this.resolve(handle);
      else records.change(id, WATCHED, 0);
    }
  }

  private resolve(handle: Handle): void {
    this.byHandle.get(handle)?.resolve(this.engine.handles.didComplete(handle));
    this.byHandle.delete(handle);
  }
}

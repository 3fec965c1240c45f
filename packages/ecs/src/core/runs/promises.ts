import { ALIVE, WATCHED } from '../../storage/records/flags.js';
import type { Handle } from '../../storage/records/handles.js';
import { didComplete, idOf, isOver } from '../../storage/records/handles.js';
import { Deferred } from '../../support/deferred.js';
import type { Plugin } from '../engine/plugin.js';
import type { RunParts } from './parts.js';

/** The promises of `finished`. They are in no snapshot, as one cannot be taken back. */
export class Promises implements Plugin {
  private readonly byHandle = new Map<Handle, Deferred<boolean>>();

  constructor(private readonly parts: RunParts) {}

  /** For an animation that has a run to wait for. */
  of(id: number): Promise<boolean> {
    const handle = this.parts.handles.of(id);
    const deferred = this.byHandle.get(handle) ?? new Deferred<boolean>();
    this.byHandle.set(handle, deferred);
    this.parts.records.change(id, WATCHED, 0);
    return deferred.promise;
  }

  afterRun(id: number): void {
    this.forget(id);
  }

  forget(id: number): void {
    if (this.byHandle.size > 0) this.resolve(this.parts.handles.of(id));
  }

  /** One goes on waiting if its run is still on its way. */
  afterRestore(): void {
    const { handles, records } = this.parts;
    for (const handle of this.byHandle.keys()) {
      const id = idOf(handle);
      const isAlive = id < records.end && records.has(id, ALIVE) && handles.of(id) === handle;
      if (isOver(handles, isAlive ? id : 0)) this.resolve(handle);
      else records.change(id, WATCHED, 0);
    }
  }

  private resolve(handle: Handle): void {
    this.byHandle.get(handle)?.resolve(didComplete(this.parts.handles, handle));
    this.byHandle.delete(handle);
  }
}

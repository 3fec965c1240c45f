import { isWriting } from '../../compositor/writer.js';
import { ALIVE, HAS_RUN, STOPPED, WATCHED } from '../../storage/records/flags.js';
import type { SavedState } from '../../support/saved-state.js';
import { STOPPED_BY_CALL } from '../engine/driver.js';
import type { Engine } from '../engine/engine.js';
import type { Plugin } from '../engine/plugin.js';
import { destroy } from './end.js';
import { catchUpOnLosses } from './losses.js';
import type { Signal } from './playback.js';

/** Cancels animations when their signals are aborted. A signal has one listener, for as long as it has any animation. */
export class Signals implements Plugin {
  private readonly byId: Map<number, Signal> = new Map();
  private readonly listeners: Map<Signal, { readonly ids: Set<number>; readonly onAbort: () => void }> = new Map();
  /**
   * Whether the next step must look at every signal. An abort cannot be acted on during a write, and a restore may
   * bring back aborted animations.
   */
  private isStale = false;

  constructor(private readonly engine: Engine) {}

  /** For an animation that has just been made. */
  add(id: number, signal: Signal): void {
    const { engine } = this;
    if (!engine.records.has(id, ALIVE)) return;
    // An animation whose signal was aborted beforehand is treated as running, so that its `onCancel` is called.
    engine.records.change(id, WATCHED | (signal.aborted ? HAS_RUN : 0), signal.aborted ? STOPPED : 0);
    if (signal.aborted) destroy(engine, id, STOPPED_BY_CALL);
    else this.listen(signal, id);
  }

  forget(id: number): void {
    const signal = this.byId.get(id) as Signal;
    const listener = this.listeners.get(signal);
    this.byId.delete(id);
    if (listener?.ids.delete(id) && listener.ids.size === 0) this.stopListening(signal);
  }

  beforeStep(): void {
    if (!this.isStale) return;
    this.isStale = false;
    for (const [id, signal] of this.byId) {
      if (signal.aborted) destroy(this.engine, id, STOPPED_BY_CALL);
      else this.listen(signal, id);
    }
  }

  /** The step after a restore listens again, for the animations that there are then. */
  beforeRestore(): void {
    for (const signal of this.listeners.keys()) this.stopListening(signal);
    this.isStale = true;
  }

  save(saved: SavedState): void {
    saved.contents(this.byId);
  }

  private listen(signal: Signal, id: number): void {
    const listener = this.listeners.get(signal) ?? { ids: new Set<number>(), onAbort: () => this.cancel(listener.ids) };
    if (listener.ids.size === 0) signal.addEventListener('abort', listener.onAbort);
    listener.ids.add(id);
    this.listeners.set(signal, listener);
    this.byId.set(id, signal);
  }

  private stopListening(signal: Signal): void {
    signal.removeEventListener('abort', this.listeners.get(signal)?.onAbort as () => void);
    this.listeners.delete(signal);
  }

  private cancel(ids: Set<number>): void {
    const { engine } = this;
    this.isStale ||= isWriting();
    if (isWriting() || !catchUpOnLosses(engine)) return;
    try {
      engine.events.during(() => {
        for (const id of ids) destroy(engine, id, STOPPED_BY_CALL);
      });
    } catch (error) {
      // `abort` would not throw it to its caller, so the next step does.
      engine.events.fail(error);
    }
  }
}

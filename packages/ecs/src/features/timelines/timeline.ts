import type { EasingInput } from '../../../../easing/src/index.js';
import { checkEntity, checkEntityId } from '../../bind/bitecs/connect.js';
import { NO_ENTITY, type World } from '../../bind/bitecs/host.js';
import { arrayOf, checkFieldAt, type Field } from '../../bind/targets/field.js';
import { checkProperty, objectFor, readColumn } from '../../bind/targets/object-fields.js';
import type { ColumnRef } from '../../bind/targets/types.js';
import { readTrack } from '../../clips/specs/track-spec.js';
import { engineOf, engineToChange, liveEngineOf } from '../../core/worlds.js';
import { checkFinite, checkFunction, checkNonNegative, checkOptions, checkPositive } from '../../support/input.js';
import { pauseFor } from './actions.js';
import { type QueuedValue, Queues } from './queues.js';

/** A timeline's settings. Its callbacks run after a step's writes, and after the queued callbacks that came before. */
export interface TimelineOptions<W extends World = World> {
  /** A named clock, which `setChannelScale` slows or stops. */
  readonly channel?: string;
  /** Once in each step in which a value moved. */
  readonly onUpdate?: (world: W) => void;
  /** When the last queue has played out. Not after `reset` or `clear`. */
  readonly onComplete?: (world: W) => void;
}

/** How a timeline's move goes. */
export interface MoveOptions {
  /** The default is 500 ms. */
  readonly duration?: number;
  /** The default is `'linear'`. */
  readonly ease?: EasingInput;
}

/** A queue of actions for each value, added to while it runs. A value is one entity's place in one column, or `[object, 'property']`. */
export interface Timeline<W extends World = World> {
  /** Sets the value: at once if nothing in the timeline takes time, and otherwise in its turn. */
  set(eid: number, column: ColumnRef, value: number): void;
  /** Lets time pass in the value's queue. */
  pause(eid: number, column: ColumnRef, ms: number): void;
  /** Runs `fn`: at once if nothing in the timeline takes time, and otherwise in its turn. */
  callback(eid: number, column: ColumnRef, fn: (world: W, eid: number) => void): void;
  /** Moves from wherever the value is when the move begins. */
  move(eid: number, column: ColumnRef, to: number, options?: MoveOptions): void;
  /** The same, by a change. */
  moveBy(eid: number, column: ColumnRef, change: number, options?: MoveOptions): void;
  /** Slows a velocity to rest at a steady rate, braking harder if it would pass `maxDistance`. Returns its duration. */
  accel(eid: number, column: ColumnRef, velocity: number, deceleration: number, maxDistance?: number): number;
  /** Slows a velocity to rest in exactly `distance`, whose sign does not matter. Returns its duration. */
  accelDistance(eid: number, column: ColumnRef, velocity: number, distance: number): number;
  /** Pads the value's queue to the longest. */
  sync(eid: number, column: ColumnRef): void;
  /** Pads the value's queue to another value's. */
  syncTo(eid: number, column: ColumnRef, otherEid: number, otherColumn: ColumnRef): void;
  /** Pads every queue to the longest, and sets the sync point there. */
  syncAll(): void;
  /** Makes a value that joins the timeline wait until `ms` from now. */
  setSyncPoint(ms: number): void;
  /** The ms until the sync point. */
  syncPoint(): number;
  /** Drops the value's actions, and leaves it where it is. */
  reset(eid: number, column: ColumnRef): void;
  /** Plays everything to its end, callbacks included. */
  complete(): void;
  /** Drops all actions, and leaves the values where they are. */
  clear(): void;
  /** Whether any queue has an action. */
  isActive(): boolean;
  /** The ms since it became active, or 0 if it is not. */
  time(): number;
  /** What `time()` will be when the longest queue ends. */
  duration(): number;
}

const TIMELINE_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['channel', 'onUpdate', 'onComplete']);
const MOVE_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['duration', 'ease']);

/**
 * Makes a timeline, which `tweenSystem` advances. An idle one costs nothing, and needs no teardown.
 * @example createTimeline(world).move(list, [Position, 'y'], 0, { duration: 300 });
 */
export function createTimeline<W extends World>(world: W, options: TimelineOptions<W> = {}): Timeline<W> {
  const engine = liveEngineOf('createTimeline', world);
  checkOptions('createTimeline', 'options', options, TIMELINE_KEYS);
  const listener = (name: 'onUpdate' | 'onComplete'): (() => void) | undefined => {
    const callback = options[name];
    return callback === undefined ? undefined : checkFunction('createTimeline', name, callback).bind(undefined, world);
  };
  const queues = new Queues(engine, engine.rows.channels.hold('createTimeline', options.channel), {
    onUpdate: listener('onUpdate'),
    onComplete: listener('onComplete'),
  });

  /** The queues, once removed entities have left them. */
  function current(call: string): Queues {
    engineOf(`timeline.${call}`, world);
    return queues;
  }

  function change(call: string, act: () => void): void {
    engineToChange(`timeline.${call}`, world).events.during(act);
  }

  function readValue(call: string, eid: number, column: ColumnRef): QueuedValue {
    const { host } = liveEngineOf(call, world);
    const { field, object } = readColumn(call, 'column', column);
    if (!object || eid !== NO_ENTITY) checkEntity(call, host, eid);
    if (object) checkProperty(call, object, field, eid);
    else checkFieldAt(call, field, host.placeIn(arrayOf(field), eid));
    return toValue(eid, field, object);
  }

  function addMove(
    call: string,
    eid: number,
    column: ColumnRef,
    end: { to: number } | { by: number },
    move: MoveOptions,
  ): void {
    const value = readValue(call, eid, column);
    checkOptions(call, 'options', move, MOVE_KEYS);
    const { duration = 500, ease } = move;
    const target: unknown = value.object ? [value.object, value.field.key] : column;
    queues.add(value, readTrack<number[]>(call, target as number[], { ...end, duration, ease }));
  }

  function pad(value: QueuedValue, until: number): void {
    const ms = until - queues.endOf(value);
    if (ms > 0) queues.add(value, pauseFor(ms));
  }

  /** Slowing at a steady rate is outQuad, and takes twice as long as keeping the velocity would. */
  function coast(
    call: string,
    eid: number,
    column: ColumnRef,
    velocity: number,
    distance: number,
    duration: number,
  ): number {
    if (velocity === 0 || distance === 0) {
      readValue(call, eid, column);
      return 0;
    }
    addMove(call, eid, column, { by: Math.sign(velocity) * distance }, { duration, ease: 'outQuad' });
    return duration;
  }

  const timeToCover = (velocity: number, distance: number): number => (2000 * distance) / Math.abs(velocity);

  return {
    set: (eid, column, value) =>
      addMove('timeline.set', eid, column, { to: checkFinite('timeline.set', 'value', value) }, { duration: 0 }),
    pause(eid, column, ms) {
      const value = readValue('timeline.pause', eid, column);
      if (checkNonNegative('timeline.pause', 'ms', ms) > 0) queues.add(value, pauseFor(ms));
    },
    callback(eid, column, fn) {
      const value = readValue('timeline.callback', eid, column);
      checkFunction('timeline.callback', 'fn', fn);
      queues.add(
        value,
        queues.cue(() => fn(world, eid)),
      );
    },
    move: (eid, column, to, move = {}) =>
      addMove('timeline.move', eid, column, { to: checkFinite('timeline.move', 'to', to) }, move),
    moveBy: (eid, column, by, move = {}) =>
      addMove('timeline.moveBy', eid, column, { by: checkFinite('timeline.moveBy', 'change', by) }, move),
    accel(eid, column, velocity, deceleration, maxDistance = Infinity) {
      const call = 'timeline.accel';
      const speed = Math.abs(checkFinite(call, 'velocity', velocity));
      const free = (speed * speed) / (2 * checkPositive(call, 'deceleration', deceleration));
      if (maxDistance !== Infinity) checkNonNegative(call, 'maxDistance', maxDistance);
      const duration = free > maxDistance ? timeToCover(speed, maxDistance) : (1000 * speed) / deceleration;
      return coast(call, eid, column, velocity, Math.min(free, maxDistance), duration);
    },
    accelDistance(eid, column, velocity, distance) {
      const call = 'timeline.accelDistance';
      const length = Math.abs(checkFinite(call, 'distance', distance));
      return coast(call, eid, column, checkFinite(call, 'velocity', velocity), length, timeToCover(velocity, length));
    },
    sync: (eid, column) => pad(readValue('timeline.sync', eid, column), queues.end),
    syncTo(eid, column, otherEid, otherColumn) {
      const value = readValue('timeline.syncTo', eid, column);
      pad(value, queues.find(readValue('timeline.syncTo', otherEid, otherColumn))?.end ?? 0);
    },
    syncAll() {
      engineToChange('timeline.syncAll', world);
      const { end } = queues;
      for (const queue of queues.all()) pad(queue, end);
      queues.setSyncPoint(end);
    },
    setSyncPoint(ms) {
      queues.setSyncPoint(current('setSyncPoint').now + checkNonNegative('timeline.setSyncPoint', 'ms', ms));
    },
    syncPoint: () => Math.max(current('syncPoint').syncAt - queues.now, 0),
    reset: (eid, column) =>
      change('reset', () => {
        checkEntityId('timeline.reset', eid);
        const { field, object } = readColumn('timeline.reset', 'column', column);
        queues.drop(toValue(eid, field, object));
      }),
    complete: () => change('complete', () => queues.playOut(true)),
    clear: () => change('clear', () => queues.clear()),
    isActive: () => current('isActive').isActive,
    time: () => current('time').now,
    duration: () => current('duration').end,
  };
}

/** A Map's entry is looked up when an action is queued. */
const toValue = (eid: number, field: Field, given: object | undefined): QueuedValue => ({
  eid,
  field,
  object: given && (objectFor(given, eid) as object),
});

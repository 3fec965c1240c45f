/** One-line faults that are hard to see, for `plant-faults.ts`. Each text must stand just once in `packages/ecs/src`. */

/** What goes wrong, the text that is right, and what takes its place. By default that is an empty statement. */
export type Fault = readonly [symptom: string, right: string, wrong?: string];

const CORE: readonly Fault[] = [
  ['timers are not set back with their clock', 'timers.setBack(channel, ms);'],
  ['far timers are looked at late after a setback', 'timers.horizon -= ms;'],
  ['the earliest timer is not set back', 'this.earliest -= ms;'],
  ["a step's start is not set back", 'channel.before -= ms;'],
  ['rounding piles up in a clock', ' * this.scale + this.remainder;', ' * this.scale;'],
  ['a finished tween is reported as overtaken', 'isOver ? COMPLETED : OVERTAKEN', 'OVERTAKEN'],
  ['a cancelled run still owes an update', 'this.context.records.change(id, 0, OWES_UPDATE);'],
  [
    'tweens that end together are told in the order of rows',
    'events.rank = records.floats[id * RECORD_FLOATS + SERIAL];',
  ],
  ["a reused record keeps its place in its entity's list", 'engine.entities.moveToFront(id);'],
  ["a freed record's timer still counts", 'timers.cancel(id);\n  records.release(id);', 'records.release(id);'],
  ['an entity of a reset world is taken for the one before it', 'this.incarnations.worldLost();'],
  ['a handle from an abandoned future comes back to life', 'engine.handles.rememberIssued();'],
  ['a reused page of integers keeps its numbers', 'this.values.fill(0, this.used - PAGE, this.used);'],
  ['a record keeps what a rollback left in it', 'this.floats[id * RECORD_FLOATS + field] = 0;'],
  ["a clip's table is never freed", 'if (old) this.tables.release(old);'],
  ["an ended animation keeps the game's objects", 'engine.objects.release(id);'],
  ["an empty batch keeps the game's arrays", 'rows.prune();'],
  [
    'a rival that has ended is told at the moment of the takeover',
    'events.moment = Math.min(takenAt, rows.batchOf(rival).channel.momentOf(onChannel(rows, rival, exit)));',
  ],
  ["a rival on another channel is read by the taker's clock", 'reading = channel.readingAt(own.msAt(reading));'],
  [
    'a rival that keeps some columns stays at the moment of the takeover',
    'else if (isOutOfStep(engine, rival, id)) writeRow(engine, rival, clockOf(engine.rows, rival));',
  ],
  ['a control makes a plain tween forget its delay', 'rows.set(id, CLOCK, delay);', 'rows.set(id, CLOCK, 0);'],
  ['a turn during a pause is lost', '!isPaused && !isFacingItsDirection(engine, root)', 'false'],
  ['an abort during a write is lost', 'this.isStale ||= isWriting();'],
  ['a restart overtakes what its last run is owed', 'isOwedEvents(records, root) && events.isOld(root)', 'false'],
];

const OFFSETS: readonly Fault[] = [
  ['an entry that moves up takes on what another showed', 'shown[entry] = shown[last];'],
  ['offsets stay lifted', 'this.noticeAll();\n    this.isLifted = false;', 'this.noticeAll();'],
  [
    'a shake stays on an object when its entity is removed',
    'given === ABANDON && columns[0]?.home.objects ? CUT_SHORT : given',
    'given',
  ],
  [
    'an additive yoyo that is cut short keeps its offset',
    'traits & YOYO && this.rows.get(id, LAST_LOOP) % 2 !== 0',
    'false',
  ],
  [
    'a write under another name is missed by a shake',
    '!stack.hasNewBases && !stack.column.objects',
    '!stack.hasNewBases',
  ],
  [
    'rounding stays in a sum of no offsets',
    'state[at + ADDERS] === 0 ? 0 : sums[entry] + offset',
    'sums[entry] + offset',
  ],
  [
    'a shake does not follow a replaced array',
    'if (stack.count > 0) this.rows.bindings.columns.refresh(stack.column);',
  ],
  [
    'a new owner does not take in finished offsets',
    'if (taken[field]?.owners.get(index) !== id) overlays.settle(taken[field], index);',
  ],
];

const MIXER: readonly Fault[] = [
  ['still values are not written after a restore', 'this.accumulator.isStale = true;'],
  ['a pose is written to a removed entity', 'if (entities[target] === GONE) return;'],
  ['poses are mixed in the order in which they began', 'this.isSorted = false;'],
  [
    "a paused animation's weight goes on changing",
    'if (engine.records.has(root, PAUSED)) setPaused(engine, id, true);',
  ],
  [
    "a cross-fade that is cut short shows the step's end",
    'if (engine.events.isTimed) faders.rewind(fader, this.clockAtEvent);',
  ],
  ['a second, longer fade out puts off the end', '!(fadeOut && fadeOut.end < clock + ms)', 'true'],
  ['a weight mixes over the start value, and not over what was there', 'this.engine.use(FoundValues).recall(root);'],
  [
    'a tween that writes the value on show is missed under a layer',
    'if (owner !== 0 && this.engine.rows.batchOf(owner).isRewritten) values[target] = shown[target];',
  ],
];

export const FAULTS: readonly Fault[] = [...CORE, ...OFFSETS, ...MIXER];

/** Faults that change nothing that a game can rely on, by their symptoms, each with the reason. */
export const HARMLESS: Readonly<Record<string, string>> = {
  "a freed record's timer still counts": 'a row that is woken early finds nothing due, and sleeps again',
  'rounding stays in a sum of no offsets': 'it moves the last bits of a value in motion, until the next step',
};

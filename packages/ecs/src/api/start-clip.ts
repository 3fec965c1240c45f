import type { ClipNode } from '../clips/clip.js';
import { type FrameCallback, Track } from '../clips/track.js';
import type { Engine } from '../core/engine/engine.js';
import type { Playback } from '../core/runs/playback.js';
import { Signals } from '../core/runs/signals.js';
import { startWatched } from '../core/runs/start.js';
import { isPlain } from '../core/tracks/plain.js';
import { driverFor } from '../core/tracks/track-driver.js';
import { FrameStarts } from '../features/frames/frame-starts.js';
import { FoundValues, MOST_FOUND } from '../features/mixing/found.js';
import { Mixer } from '../features/mixing/mixer.js';
import { Holds } from '../features/states/holds.js';
import { phaseOf, skipToPhase } from '../features/states/phase.js';
import { Slots } from '../features/states/slots.js';
import { MUTED, SHOWS_FROM, STOPPED } from '../storage/records/flags.js';
import type { Handle } from '../storage/records/handles.js';
import { mixSettingsOf, type PlayOptions } from './play-options.js';

/** The animation that is playing this clip in the slot already, or 0. */
export function findInSlot(engine: Engine, eid: number, clip: ClipNode, slot: string | undefined): number {
  if (slot === undefined) return 0;
  const slots = engine.use(Slots);
  if (slots.recent?.name !== slot || slots.recent.count === 0) slots.recent = slots.holders.get(slot);
  const id = slots.recent?.ids.get(eid) ?? 0;
  return id !== 0 && slots.uses[id]?.clip === clip && !engine.records.has(id, MUTED) ? id : 0;
}

/** The handle of that animation, or of one that has completed and is held there. Otherwise, or to `restart` it, 0. */
export function findHandleInSlot(
  engine: Engine,
  eid: number,
  clip: ClipNode,
  slot: string | undefined,
  options: PlayOptions<never> | undefined,
): Handle {
  if (options?.restart) return 0;
  const id = findInSlot(engine, eid, clip, slot);
  return id !== 0 ? engine.handles.of(id) : slot === undefined ? 0 : engine.use(Holds).find(eid, slot, clip);
}

/**
 * Starts a clip. `prepared` is what its driver's `prepare` gave, and `options` what `readClipOptions` gave. The caller
 * is left to call `entities.tagNew`.
 */
export function startClip(
  engine: Engine,
  eid: number,
  clip: ClipNode,
  prepared: ClipNode,
  playback: Playback,
  options: PlayOptions<never> | undefined,
): Handle {
  const id =
    playback.slot === undefined && !options
      ? startAlone(engine, eid, clip, prepared, playback)
      : startWithOptions(engine, eid, clip, prepared, playback, options ?? {});
  if (playback.signal) engine.use(Signals).add(id, playback.signal);
  return engine.handles.of(id);
}

function startAlone(engine: Engine, eid: number, clip: ClipNode, prepared: ClipNode, playback: Playback): number {
  const track = prepared instanceof Track && !prepared.frames && isPlain(prepared, playback) ? prepared : undefined;
  if (!track?.hasStart(0) || track.entity !== undefined) return driverFor(engine, clip).start(eid, prepared, playback);
  if (track.shape.fields.length > MOST_FOUND)
    return startWatched(engine, playback, () => driverFor(engine, clip).start(eid, prepared, playback));
  const found = engine.use(FoundValues);
  found.read(eid, track);
  const id = driverFor(engine, clip).start(eid, prepared, playback);
  found.assign(id);
  return id;
}

function startWithOptions(
  engine: Engine,
  eid: number,
  clip: ClipNode,
  prepared: ClipNode,
  playback: Playback,
  options: PlayOptions<never>,
): number {
  const { slot } = playback;
  const settings = mixSettingsOf(options);
  const holder = options.keepPhase
    ? (engine
        .use(Slots)
        .holders.get(slot as string)
        ?.ids.get(eid) ?? 0)
    : 0;
  const phase = holder === 0 ? 0 : phaseOf(engine.rows, holder);
  const root = startWatched(engine, playback, () => {
    const id = driverFor(engine, clip).start(eid, prepared, playback);
    if (slot !== undefined)
      engine.use(Slots).assign(id, { name: slot, clip, sparesHolder: (settings?.crossFade ?? 0) > 0 });
    if (options.showFrom) engine.records.change(id, SHOWS_FROM, 0);
    if (options.hold) engine.use(Holds).add(id);
    if (options.onFrameStart) listenForFrames(engine, id, options.onFrameStart as FrameCallback);
    if (settings) engine.use(Mixer).configure(id, settings);
    return id;
  });
  if (phase > 0 && !engine.records.has(root, STOPPED)) skipToPhase(engine, root, phase);
  return root;
}

/** Gives an animation its `onFrameStart`. A blend hears of its parts' frames, under its own handle. */
function listenForFrames(engine: Engine, root: number, callback: FrameCallback): void {
  const handle = engine.handles.of(root);
  for (const id of [root, ...engine.use(Mixer).partsOf(root)])
    engine.use(FrameStarts).listen(id, (world, eid, _, frame) => callback(world, eid, handle, frame));
}

/** Clips made of other clips, and the small ones that go between them. */

import type { World } from '../../bind/bitecs/host.js';
import { type Clip, type ClipNode, nodeOf, stepOf, toClip } from '../../clips/clip.js';
import { heldTiming, isHeldForEver, readTiming, TIMING_KEYS, type TimingOptions } from '../../clips/timing.js';
import { checkFunction, checkNonNegative, checkOptions, refusal } from '../../support/input.js';
import { GroupDriver } from './driver.js';
import { layOut } from './layout.js';
import type { CallNode, Child, CustomNode, GroupMark, GroupNode } from './nodes.js';

const MOST_CHILDREN = 100_000;
const GROUP_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(TIMING_KEYS);
const CUSTOM_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['duration', 'update', ...TIMING_KEYS]);

function playable(node: (GroupNode | CallNode | CustomNode) & { driver?: unknown }): Clip {
  node.driver = GroupDriver;
  return toClip(node);
}

const mark = (node: GroupMark): Clip => toClip(node);

/** Whether it is only samples that take no time. */
function isPose(step: Child | GroupMark): boolean {
  if (step.type === 'group')
    return (
      step.timing.delay + step.timing.span === 0 &&
      step.steps.length > 0 &&
      step.timing.loops > 0 &&
      step.steps.every(isPose)
    );
  return (
    step.type === 'track' &&
    step.motion.isSampled === true &&
    step.timing.delay + step.timing.span === 0 &&
    step.timing.loops > 0
  );
}

/** A group with one endless pass, in which all of a pose's tracks hold their values. */
function holdPose(call: string, steps: readonly Child[], timing: TimingOptions): GroupNode {
  const held = steps.map((step) =>
    step.type === 'track' ? step.copy(heldTiming(call, {})) : holdPose(call, (step as GroupNode).steps as Child[], {}),
  );
  return layOut(call, held, true, timing);
}

/** A clip that has another driver, and is no track, is played by itself. */
function checkStep(call: string, i: number, step: Child | GroupMark): void {
  const { type, driver = GroupDriver } = (step.type === 'at' ? step.child : step) as ClipNode;
  if (type !== 'track' && driver !== GroupDriver)
    throw new TypeError(
      `${call}: clips[${i}] is a ${type}, which cannot go in a group. Play it by itself, or from a call().`,
    );
}

function group(call: 'sequence' | 'parallel', clips: readonly Clip[], timing: TimingOptions): Clip {
  if (!Array.isArray(clips) || clips.length > MOST_CHILDREN) {
    throw refusal(`${call}: clips`, `an array of at most ${MOST_CHILDREN} clips`, clips, Array.isArray(clips));
  }
  checkOptions(call, 'timing', timing, GROUP_KEYS);
  const steps: (Child | GroupMark)[] = [];
  for (let i = 0; i < clips.length; i++) steps.push(stepOf(call, 'clips', clips[i], i) as Child | GroupMark);
  for (let i = 0; i < steps.length; i++) checkStep(call, i, steps[i]);
  const misplaced = call === 'parallel' ? steps.findIndex(({ type }) => type === 'overlap') : -1;
  if (misplaced >= 0)
    throw new TypeError(`parallel: clips[${misplaced}] is an overlap, but all start together. Put it in a sequence.`);
  if (isHeldForEver(timing) && steps.length > 0 && steps.every(isPose))
    return playable(holdPose(call, steps as Child[], timing));
  return playable(layOut(call, steps, call === 'parallel', timing));
}

/**
 * Plays clips one after another. Whatever follows an endless one never plays.
 * @example play(world, toast, sequence([fadeIn, wait(2000), fadeOut]));
 */
export function sequence(clips: readonly Clip[], timing: TimingOptions = {}): Clip {
  return group('sequence', clips, timing);
}

/**
 * Plays clips together. It lasts as long as the longest.
 * @example play(world, hero, parallel([grow, fadeIn]));
 */
export function parallel(clips: readonly Clip[], timing: TimingOptions = {}): Clip {
  return group('parallel', clips, timing);
}

/** Lets time pass. */
export function wait(ms: number): Clip {
  return playable(
    layOut('wait', [], false, {}, checkNonNegative('wait', 'ms', ms, 'To start the next step early, use overlap(ms).')),
  );
}

/** In a sequence, starts the next step `ms` before those so far have ended, though never before the sequence. */
export function overlap(ms: number): Clip {
  return mark({ type: 'overlap', ms: checkNonNegative('overlap', 'ms', ms) });
}

/** In a sequence, names this moment for `seek` and `at`. */
export function label(name: string): Clip {
  if (typeof name !== 'string') throw refusal('label: name', 'text', name, false);
  return mark({ type: 'label', name });
}

/** In a sequence, starts a clip at one of its labels, or that many ms in. The steps after it do not wait for it. */
export function at(place: string | number, clip: Clip): Clip {
  if (typeof place !== 'string') checkNonNegative('at', 'the time', place, 'Or give a label.');
  return mark({ type: 'at', place, child: nodeOf('at', 'clip', clip) as Child });
}

/** Runs `fn` when play crosses this moment, in either direction, but not when a seek does. It sees its animation's values as of then. */
export function call<W extends World>(fn: (world: W, eid: number) => void): Clip {
  return playable({
    type: 'call',
    timing: readTiming('call', {}, 0),
    run: checkFunction('call', 'fn', fn) as CallNode['run'],
  });
}

/** A clip that does its own writing. */
export interface CustomSpec<W extends World = World> extends TimingOptions {
  /** One pass, in ms. With `Infinity` it runs until it is stopped. */
  readonly duration: number;
  /** A callback: it runs after a step's writes or a seek's, with the time within the pass. The last gets exactly the end. */
  update(world: W, eid: number, ms: number): void;
}

/** Calls `update` in each step in which it plays. */
export function custom<W extends World>(spec: CustomSpec<W>): Clip {
  checkOptions('custom', 'spec', spec, CUSTOM_KEYS);
  const duration =
    spec.duration === Infinity ? Infinity : checkNonNegative('custom', 'duration', spec.duration, 'Or give Infinity.');
  const update = checkFunction('custom', 'update', spec.update).bind(spec) as CustomNode['update'];
  return playable({ type: 'custom', timing: readTiming('custom', spec, duration), update });
}

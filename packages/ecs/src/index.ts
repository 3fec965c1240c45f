export { activeKernel, configure, type Settings, setChannelScale } from './api/configure.js';
export {
  complete,
  pause,
  release,
  resume,
  reverse,
  seek,
  setDirection,
  setTimeScale,
  start,
  stop,
  stopAll,
} from './api/controls.js';
export { type AnimationRow, describeAnimations } from './api/describe.js';
export { addMorph, findMorphs, morphFraction, morphOutput, morphWeights } from './api/morphs.js';
export { type PlayOptions, play, tween } from './api/play.js';
export { animationCount, completedEntities, finished, inspect, isAlive } from './api/queries.js';
export { retarget } from './api/retarget.js';
export { restore, type Snapshot, snapshot } from './api/rollback.js';
export { type StaggerOptions, stagger } from './api/stagger.js';
export { animationSystem, morphSystem, tweenSystem, visibilitySystem } from './api/systems.js';
export { along, type PathSpec } from './clips/along.js';
export type { Clip } from './clips/clip.js';
export { type CustomSpec, call, custom, label, overlap, parallel, sequence, wait } from './clips/compose.js';
export { type FramesSpec, frameAt, frames, valueAt } from './clips/frames.js';
export { type PunchSpec, punch, type ShakeSpec, shake } from './clips/jolts.js';
export type { Keyframe } from './clips/keyframes.js';
export type { Interpolator, ValueKind } from './clips/kinds.js';
export type { FrameCallback } from './clips/node.js';
export type { Spring } from './clips/spring.js';
export type { Direction, TimingOptions } from './clips/timing.js';
export { type TrackSpec, track } from './clips/track.js';
export type { ColumnRef, Values } from './columns/types.js';
export { defineMorph } from './morph/definition.js';
export { Morph } from './morph/morphs.js';
export type { MorphAttributes, MorphDefinition, MorphKeys, MorphMethod, MorphSpec } from './morph/types.js';
export type { AnimationCallback } from './playback/hooks.js';
export { Tween } from './playback/roster.js';
export type { Handle } from './playback/slots.js';
export type { AnimationStatus } from './playback/status.js';
export { createTimeline, type MoveOptions, type Timeline, type TimelineOptions } from './timeline/timeline.js';
export { Visibility } from './visibility/component.js';
export { createFadeGroup } from './visibility/create.js';
export type { FadeGroup, FadeGroupOptions, FadeOptions, FadeState } from './visibility/types.js';

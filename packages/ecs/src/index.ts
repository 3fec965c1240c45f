export { channelDelta, channelScale, type HitStopOptions, hitStop, setChannelScale } from './api/channels.js';
export { activeKernel, configure, type Settings } from './api/configure.js';
export {
  type CompleteOptions,
  complete,
  pause,
  playBackward,
  playForward,
  type RestartOptions,
  release,
  resume,
  reverse,
  type StopOptions,
  seek,
  setDirection,
  setTimeScale,
  setWeight,
  start,
  stop,
} from './api/controls.js';
export { type AnimationRow, describeAnimations } from './api/describe.js';
export { completeAll, pauseAll, resumeAll, stopAll } from './api/entity-controls.js';
export { addMorph, findMorphs, morphFraction, morphOutput, morphWeights } from './api/morphs.js';
export { play } from './api/play.js';
export type { PlayOptions } from './api/play-options.js';
export { animationCount, completedEntities, finished, inspect, isAlive } from './api/queries.js';
export { retarget } from './api/retarget.js';
export { restore, type Snapshot, snapshot } from './api/rollback.js';
export { type StaggerOptions, stagger } from './api/stagger.js';
export { tween } from './api/tween.js';
export { NO_ENTITY } from './bind/bitecs/host.js';
export type { ColumnRef, Values } from './bind/targets/types.js';
export type { Clip } from './clips/clip.js';
export type { Keyframe } from './clips/motions/keyframes.js';
export type { ValueKind } from './clips/motions/kinds.js';
export type { Interpolator } from './clips/motions/number.js';
export type { Spring } from './clips/motions/spring.js';
export { along, type PathSpec } from './clips/specs/path.js';
export { type SamplesSpec, samples } from './clips/specs/samples.js';
export { type PunchSpec, punch, type ShakeSpec, shake } from './clips/specs/shake.js';
export { type TrackSpec, track, type ValueFunction } from './clips/specs/track-spec.js';
export type { Direction, TimingOptions } from './clips/timing.js';
export type { FrameCallback } from './clips/track.js';
export { Morph } from './components/morph.js';
export { Tween } from './components/tween.js';
export { Visibility } from './components/visibility.js';
export { ALL_ENTITIES } from './core/controls/selection.js';
export type { AnimationCallback, CancelReason } from './core/events/callbacks.js';
export type { AnimationState, AnimationStatus } from './core/events/status.js';
export { type BlendOptions, type BlendPoint, blend } from './features/blends/blend.js';
export { createFadeGroup } from './features/fades/create.js';
export type {
  FadeGroup,
  FadeGroupOptions,
  FadeItemOptions,
  FadeObject,
  FadeOptions,
  FadeState,
} from './features/fades/types.js';
export { type FollowSpec, follow } from './features/follow/follow.js';
export { type FlipbookSpec, flipbook } from './features/frames/flipbook.js';
export { type FramesSpec, frameAt, frames, valueAt } from './features/frames/frames.js';
export { type FlashSpec, flash } from './features/mixing/flash.js';
export { defineMorph } from './features/morphs/definition.js';
export type { MorphAttributes, MorphDefinition, MorphKeys, MorphMethod, MorphSpec } from './features/morphs/types.js';
export {
  at,
  type CustomSpec,
  call,
  custom,
  label,
  overlap,
  parallel,
  sequence,
  wait,
} from './features/sequences/compose.js';
export {
  createTimeline,
  type MoveOptions,
  type Timeline,
  type TimelineOptions,
} from './features/timelines/timeline.js';
export type { Handle } from './storage/records/handles.js';
export { animationSystem, liftOffsets, morphSystem, tweenSystem, visibilitySystem } from './systems/systems.js';

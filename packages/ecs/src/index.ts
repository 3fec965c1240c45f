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
export { ALL_ENTITIES, completeAll, pauseAll, resumeAll, stopAll } from './api/entity-controls.js';
export { addMorph, findMorphs, morphFraction, morphOutput, morphWeights } from './api/morphs.js';
export { play } from './api/play.js';
export type { PlayOptions } from './api/play-options.js';
export { animationCount, completedEntities, finished, inspect, isAlive } from './api/queries.js';
export { retarget } from './api/retarget.js';
export { restore, type Snapshot, snapshot } from './api/rollback.js';
export { type StaggerOptions, stagger } from './api/stagger.js';
export { animationSystem, liftOffsets, morphSystem, tweenSystem, visibilitySystem } from './api/systems.js';
export { tween } from './api/tween.js';
export { type BlendOptions, type BlendPoint, blend } from './blends/blend.js';
export type { Clip } from './clips/clip.js';
export type { Direction, TimingOptions } from './clips/timing.js';
export type { FrameCallback } from './clips/track.js';
export type { AnimationCallback, CancelReason } from './events/callbacks.js';
export type { AnimationState, AnimationStatus } from './events/status.js';
export { type FollowSpec, follow } from './follow/follow.js';
export { at, type CustomSpec, call, custom, label, overlap, parallel, sequence, wait } from './groups/compose.js';
export { NO_ENTITY } from './host/host.js';
export { type FlashSpec, flash } from './mixer/flash.js';
export { defineMorph } from './morph/definition.js';
export { Morph } from './morph/morphs.js';
export type { MorphAttributes, MorphDefinition, MorphKeys, MorphMethod, MorphSpec } from './morph/types.js';
export { type FlipbookSpec, flipbook } from './motions/flipbook.js';
export { type FramesSpec, frameAt, frames, valueAt } from './motions/frames.js';
export type { Keyframe } from './motions/keyframes.js';
export type { ValueKind } from './motions/kinds.js';
export type { Interpolator } from './motions/number.js';
export { along, type PathSpec } from './motions/path.js';
export { type SamplesSpec, samples } from './motions/samples.js';
export { type PunchSpec, punch, type ShakeSpec, shake } from './motions/shake.js';
export type { Spring } from './motions/spring.js';
export { type TrackSpec, track, type ValueFunction } from './motions/track-spec.js';
export { Tween } from './records/entities.js';
export type { Handle } from './records/handles.js';
export type { ColumnRef, Values } from './targets/types.js';
export { createTimeline, type MoveOptions, type Timeline, type TimelineOptions } from './timeline/timeline.js';
export { Visibility } from './visibility/component.js';
export { createFadeGroup } from './visibility/create.js';
export type {
  FadeGroup,
  FadeGroupOptions,
  FadeItemOptions,
  FadeObject,
  FadeOptions,
  FadeState,
} from './visibility/types.js';

import { adapter } from './adapter.js';
import { asking } from './asking.js';
import { boneScenes } from './bones.js';
import { characterScenes } from './characters.js';
import { churn } from './churn.js';
import { cssLength } from './css-length.js';
import { fadesAtRest, fading, fadingStaggered } from './fades.js';
import { followers } from './followers.js';
import { following } from './following.js';
import type { Scenario } from './harness/types.js';
import { inspector } from './inspector.js';
import { interpolationScenes } from './interpolation.js';
import { beziers, colors, springs } from './kinds.js';
import { lifeScenes } from './life.js';
import { mathScenarios } from './math.js';
import { mixed, smallScenes } from './mixed/index.js';
import { conditions } from './mixed/variants.js';
import { morphing } from './morph.js';
import { motionScenes } from './motions.js';
import { newClips } from './new-clips.js';
import { overwrite } from './overwrite.js';
import { rollback } from './rollback.js';
import { sequenceLength, sequences } from './sequences.js';
import { spriteScenes } from './sprites.js';
import { starting } from './starting.js';

export const SCENARIOS: readonly Scenario[] = [
  ...spriteScenes,
  newClips,
  asking,
  ...lifeScenes,
  mixed,
  conditions,
  ...smallScenes,
  beziers,
  springs,
  colors,
  ...motionScenes,
  ...boneScenes,
  ...characterScenes,
  overwrite,
  churn,
  starting,
  adapter,
  sequences,
  sequenceLength,
  fading,
  fadingStaggered,
  fadesAtRest,
  morphing,
  rollback,
  following,
  followers,
  ...interpolationScenes,
  inspector,
  ...mathScenarios,
  cssLength,
];

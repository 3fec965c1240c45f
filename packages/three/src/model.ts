/** Turns a three.js model's clips into bitween's, in place of `AnimationMixer`. */

import type { World } from '../../ecs/src/bind/bitecs/host.js';
import type { Clip } from '../../ecs/src/clips/clip.js';
import type { Timing } from '../../ecs/src/clips/timing.js';
import { heldTiming, isHeldForEver, readTiming } from '../../ecs/src/clips/timing.js';
import { checkNonNegative, checkOptions, isRecord, refusal, show, suggestion } from '../../ecs/src/support/input.js';
import type { Sampled } from './channels.js';
import { readTrack } from './channels.js';
import { checkNode, findRoutes, indexNodes, nodesUnder } from './nodes.js';
import { Poses } from './poses.js';
import type { ModelNode, ModelSource, SourceClip } from './source.js';

/** How a model's clips play. */
export interface ModelOptions {
  /** Passes by a clip's name, such as `{ Death: 1 }`. The others loop for ever. */
  readonly loops?: Readonly<Record<string, number>>;
}

/** A model's clips, which serve every copy of it in any world. */
export interface Model {
  /** By name. Each takes what only the others move to its rest pose. */
  readonly clips: Readonly<Record<string, Clip>>;
  /** The same clip for one node and those below it. It gives the same object each time. */
  part(clip: string, node: string): Clip;
  /** Makes the clips that are played on an entity move this copy, until the entity is removed. */
  bind(world: World, eid: number, copy: ModelNode): void;
  /** Ends that, and the entity's animations of the copy. */
  unbind(world: World, eid: number): void;
}

const MODEL_KEYS: ReadonlySet<string> = /* @__PURE__ */ new Set(['loops']);
const MOST_CLIPS = 10_000;
/** three.js's constant. */
const ADDITIVE = 2501;

interface ReadClip {
  readonly timing: Timing;
  readonly tracks: readonly Sampled[];
}

const unknown = (where: string, sort: string, name: unknown, known: Iterable<string>): Error =>
  new RangeError(
    `${where}: the model has no ${sort} ${show(name)}.${suggestion(`${name}`, [...known].slice(0, 1000))}`,
  );

function readClips(
  { animations }: ModelSource,
  loops: Readonly<Record<string, number>>,
  byName: ReadonlyMap<string, ModelNode>,
): Map<string, ReadClip> {
  if (!Array.isArray(animations) || animations.length > MOST_CLIPS)
    throw refusal(
      'readModel: animations',
      `an array of at most ${MOST_CLIPS} clips`,
      animations,
      Array.isArray(animations),
    );
  if (!isRecord(loops)) throw refusal('readModel: loops', 'an object, as in { Death: 1 }', loops, false);
  const clips = new Map<string, ReadClip>();
  for (const [i, clip] of (animations as readonly SourceClip[]).entries()) {
    if (!Array.isArray(clip?.tracks)) throw refusal(`readModel: animations[${i}]`, 'an AnimationClip', clip, false);
    const name = clips.has(clip.name) ? `${clip.name} ${i}` : clip.name;
    const where = `readModel: the clip ${show(name)}`;
    if (clip.blendMode === ADDITIVE)
      throw new RangeError(`${where} is additive. Leave it out, and play a part of a whole clip on a layer.`);
    const duration = 1000 * checkNonNegative(where, 'duration', clip.duration);
    const options = { loops: Object.hasOwn(loops, name) ? loops[name] : Infinity };
    clips.set(name, {
      timing:
        duration === 0 && isHeldForEver(options) ? heldTiming(where, options) : readTiming(where, options, duration),
      tracks: clip.tracks.map((track) => readTrack(name, track, byName)),
    });
  }
  for (const name of Object.keys(loops))
    if (!clips.has(name)) throw unknown('readModel: loops', 'clip', name, clips.keys());
  return clips;
}

/** Reads what `GLTFLoader` gives, or any `{ scene, animations }`. What the scene shows now is the rest pose. */
export function readModel(source: ModelSource, options: ModelOptions = {}): Model {
  if (!isRecord(source))
    throw refusal('readModel: the model', "GLTFLoader's result, or { scene, animations }", source, false);
  checkOptions('readModel', 'options', options, MODEL_KEYS);
  const byName = indexNodes(checkNode('readModel: scene', source.scene));
  const read = readClips(source, options.loops ?? {}, byName);
  const tracks = [...read.values()].flatMap((clip) => clip.tracks);
  const poses = new Poses(tracks, findRoutes(source.scene, byName));
  const clips: Record<string, Clip> = Object.create(null);
  for (const [name, clip] of read) clips[name] = poses.clipOf(name, clip.tracks, clip.timing, () => true);
  const parts = new Map<Clip, Map<ModelNode, Clip>>();

  function part(name: string, nodeName: string): Clip {
    const [clip, node] = [read.get(name), nodeName === '' ? undefined : byName.get(nodeName)];
    if (!clip) throw unknown('model.part', 'clip', name, read.keys());
    if (!node) throw unknown('model.part', 'node', nodeName, byName.keys());
    const known = parts.get(clips[name]) ?? new Map<ModelNode, Clip>();
    if (!known.has(node)) {
      const nodes = new Set(nodesUnder(node));
      if (!tracks.some((track) => nodes.has(track.node)))
        throw new RangeError(`model.part: no clip moves the node ${show(nodeName)}, or any below it.`);
      parts.set(
        clips[name],
        known.set(
          node,
          poses.clipOf(name, clip.tracks, clip.timing, (each) => nodes.has(each)),
        ),
      );
    }
    return known.get(node) as Clip;
  }

  return {
    clips: Object.freeze(clips),
    part,
    bind: (world, eid, copy) => poses.rigs.bind(world, eid, copy),
    unbind: (world, eid) => poses.rigs.unbind(world, eid),
  };
}

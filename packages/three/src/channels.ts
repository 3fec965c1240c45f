/** Reads three.js's tracks: what each one moves, and its keys. */

import { type Container, isObject, type Key, walkKeys } from '../../ecs/src/bind/targets/field.js';
import { isIndex, isVector, numberKeysOf } from '../../ecs/src/bind/targets/object-fields.js';
import { readSamples, type SamplesSpec } from '../../ecs/src/clips/specs/samples.js';
import type { Track } from '../../ecs/src/clips/track.js';
import { isList, refusal, show, suggestion } from '../../ecs/src/support/input.js';
import type { ModelNode, SourceTrack } from './source.js';

/** Some numbers of one property of one node. */
export interface Channel {
  readonly node: ModelNode;
  /** From the node to the object that has the numbers, and their keys in that. */
  readonly path: readonly Key[];
  readonly keys: readonly Key[];
  readonly isRotation: boolean;
}

/** A channel's keys, in a track that has only stand-ins for its fields. */
export interface Sampled extends Channel {
  readonly track: Track;
  /** Whether it never changes. It then has one key. */
  readonly isStill: boolean;
}

// three.js's constants.
const DISCRETE = 2300;
const LINEAR = 2301;

/** `node.property`, perhaps with `[index]`. A node's name may have dots in it, and a path before it. */
const TRACK_NAME =
  /^(?:[^[\]]*[/:])?([^[\]/:]*?)(?:\.(material|map|bones)(?:\[([^\]]+)\])?)?\.([^.[\]]+)(?:\[(.+)\])?$/;
const LONGEST_NAME = 1000;

function readChannel(where: string, name: string, byName: ReadonlyMap<string, ModelNode>): Channel {
  const parts = typeof name === 'string' && name.length <= LONGEST_NAME ? TRACK_NAME.exec(name) : null;
  if (!parts) throw refusal(`${where}: its name`, "a node and a property, such as 'Hip.position'", name, false);
  const [, given, object, objectIndex, property, index] = parts;
  const nodeName = object === 'bones' ? objectIndex : given;
  const node = byName.get(nodeName);
  if (!node)
    throw new RangeError(
      `${where} moves the node ${show(nodeName)}, which the scene lacks.${suggestion(nodeName, [...byName.keys()].slice(0, 1000))}`,
    );

  const within = object === 'map' ? ['material', 'map'] : object === 'material' ? [object] : [];
  const path: Key[] = [...within, ...(objectIndex !== undefined && object !== 'bones' ? [objectIndex] : []), property];
  if (index !== undefined) {
    const dictionary = (property === 'morphTargetInfluences' && walkKeys(node, ['morphTargetDictionary'])) || {};
    path.push(
      Object.hasOwn(dictionary, index)
        ? ((dictionary as Container)[index] as number)
        : isIndex(index)
          ? Number(index)
          : index,
    );
  }
  const value = walkKeys(node, path);
  if (typeof value === 'number') return { node, path: path.slice(0, -1), keys: path.slice(-1), isRotation: false };
  const keys = isList(value)
    ? Array.from(value, (_, i) => i)
    : isObject(value) && isVector(value)
      ? numberKeysOf(value)
      : [];
  if (keys.length > 0) return { node, path, keys, isRotation: (value as Container).isQuaternion === true };
  throw refusal(`${where}: the node's ${path.join('.')}`, 'a number, a vector or a list of numbers', value, false);
}

function interpolationOf(where: string, track: SourceTrack): string {
  // GLTFLoader marks a spline only on the function that makes its interpolant.
  const { createInterpolant } = track as {
    createInterpolant?: { isInterpolantFactoryMethodGLTFCubicSpline?: boolean };
  };
  if (createInterpolant?.isInterpolantFactoryMethodGLTFCubicSpline) return 'CUBICSPLINE';
  const way = track.getInterpolation?.();
  if (way === DISCRETE || way === LINEAR) return way === LINEAR ? 'LINEAR' : 'STEP';
  throw new RangeError(
    `${where} is neither linear, discrete nor one of glTF's splines. Call its setInterpolation(InterpolateLinear) first.`,
  );
}

function sample(where: string, channel: Channel, spec: Omit<SamplesSpec<object>, 'as'>): Sampled {
  const standIn = Object.fromEntries(channel.keys.map((_, i) => [i, 0]));
  try {
    return {
      ...channel,
      isStill: false,
      track: readSamples('samples', standIn, { ...spec, as: channel.isRotation ? 'quat' : 'number' }),
    };
  } catch (error) {
    (error as Error).message = (error as Error).message.replace('samples', where);
    throw error;
  }
}

function standStill(where: string, channel: Channel, values: readonly number[]): Sampled {
  return { ...sample(where, channel, { times: [0], values, interpolation: 'STEP' }), isStill: true };
}

export function readTrack(clipName: string, track: SourceTrack, byName: ReadonlyMap<string, ModelNode>): Sampled {
  const where = `readModel: the track ${show(track?.name)} of ${show(clipName)}`;
  const channel = readChannel(where, track?.name, byName);
  const values = track.values as ArrayLike<number>;
  const interpolation = interpolationOf(where, track);
  const sampled = sample(where, channel, { seconds: track.times, values, interpolation });
  // Exporters bake many tracks that never change.
  const count = channel.keys.length;
  const changes = interpolation === 'CUBICSPLINE' || Array.from(values).some((value, i) => value !== values[i % count]);
  return changes ? sampled : standStill(where, channel, Array.from(values).slice(0, count));
}

/** A channel that stands still at what its node has now. */
export function readRest(channel: Channel): Sampled {
  const { node, path, keys } = channel;
  const values = keys.map((key) => walkKeys(node, [...path, key]) as number);
  return standStill(`readModel: ${path.join('.')} of the node ${show(node.name)}`, channel, values);
}

/** Makes each clip one track of the whole pose, so that a play of it is one row. */

import { ANY_OBJECT, Field } from '../../ecs/src/bind/targets/field.js';
import { WHOLE_OBJECT } from '../../ecs/src/bind/targets/object-fields.js';
import { Shape } from '../../ecs/src/bind/targets/shape.js';
import { type Clip, toClip } from '../../ecs/src/clips/clip.js';
import { mergeSamples } from '../../ecs/src/clips/motions/merged-samples.js';
import type { Timing } from '../../ecs/src/clips/timing.js';
import type { Track } from '../../ecs/src/clips/track.js';
import { wait } from '../../ecs/src/features/sequences/compose.js';
import { type Channel, readRest, type Sampled } from './channels.js';
import type { Route } from './nodes.js';
import { Rigs } from './rigs.js';
import type { ModelNode } from './source.js';

export class Poses {
  readonly rigs: Rigs;
  /** By the text of its path from a rig: the field for each number that any clip moves. */
  private readonly fields = new Map<string, Field>();
  /** The rest pose, a value at a time. */
  private readonly rest: Sampled[] = [];

  /** `tracks` are those of all the model's clips. */
  constructor(tracks: readonly Channel[], routes: ReadonlyMap<ModelNode, Route>) {
    this.rigs = new Rigs(routes, this.rest);
    // Rotations come first, as a track of one of their numbers must not split them.
    for (const channel of [...tracks.filter(({ isRotation }) => isRotation), ...tracks]) {
      for (const keys of channel.isRotation ? [channel.keys] : channel.keys.map((key) => [key])) {
        const count = this.fields.size;
        this.fieldsOf({ ...channel, keys });
        if (this.fields.size > count) this.rest.push(readRest({ ...channel, keys }));
      }
    }
  }

  /** A clip of the tracks for the nodes that `test` picks. What they leave out of those is at rest. */
  clipOf(name: string, given: readonly Sampled[], timing: Timing, test: (node: ModelNode) => boolean): Clip {
    const own = given.filter(({ node }) => test(node));
    const moved = new Set(own.flatMap((channel) => this.fieldsOf(channel)));
    const resting = this.rest.filter(
      (channel) => test(channel.node) && !this.fieldsOf(channel).some((field) => moved.has(field)),
    );
    if (own.length + resting.length === 0) return wait(timing.duration);

    const channels = new Map([...own, ...resting].map((channel) => [channel.track, channel]));
    const [moving, still] = [false, true].map((isStill) =>
      [...channels.keys()].filter((each) => channels.get(each)?.isStill === isStill),
    );
    const { track, order } = mergeSamples(moving, timing, still);
    const fields = order.flatMap((each) => this.fieldsOf(channels.get(each) as Sampled));
    const forMap = (rigs: object): Track => Object.assign(track.copy(timing), { objects: fields.map(() => rigs) });
    track.shape = Shape.of(WHOLE_OBJECT, fields);
    const byMap = new WeakMap<object, Track>();
    const clip = forMap(new Map());
    clip.adapt = (eid, world) => {
      const rigs = this.rigs.mapFor(world, eid, name);
      if (!byMap.has(rigs)) byMap.set(rigs, forMap(rigs));
      return byMap.get(rigs) as Track;
    };
    return toClip(clip);
  }

  private fieldsOf(channel: Channel): Field[] {
    const holder = this.rigs.pathTo(channel);
    return channel.keys.map((key) => {
      const name = JSON.stringify([...holder, key]);
      if (!this.fields.has(name)) this.fields.set(name, new Field(ANY_OBJECT, [], [...holder, key]));
      return this.fields.get(name) as Field;
    });
  }
}

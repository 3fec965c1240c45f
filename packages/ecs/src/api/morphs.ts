import { checkEntity, checkEntityId } from '../bind/bitecs/connect.js';
import type { World } from '../bind/bitecs/host.js';
import { engineOf, liveEngineOf } from '../core/worlds.js';
import { stateOf } from '../features/morphs/definition.js';
import type { MorphInstance } from '../features/morphs/instance.js';
import { Morphs } from '../features/morphs/morphs.js';
import type { MorphDefinition } from '../features/morphs/types.js';
import { refusal, show, suggestion } from '../support/input.js';

function morphsOf(call: string, world: World): ReadonlyMap<number, MorphInstance> | undefined {
  return engineOf(call, world).find(Morphs)?.instances;
}

function instanceOf(call: string, world: World, eid: number): MorphInstance {
  const instance = morphsOf(call, world)?.get(checkEntityId(call, eid));
  if (instance) return instance;
  throw refusal(`${call}: eid`, 'an entity that has a morph', eid, true, 'Give it one with addMorph.');
}

/**
 * Gives an entity a morph, in place of any that it had, at the default
 * weights and playhead 0. Its output is ready at once.
 */
export function addMorph<Name extends string>(world: World, eid: number, morph: MorphDefinition<Name>): void {
  const engine = liveEngineOf('addMorph', world);
  checkEntity('addMorph', engine.host, eid);
  engine.use(Morphs).add(eid, stateOf('addMorph', morph));
}

/**
 * One attribute of the entity's shape, as of the last `morphSystem`. It is the
 * same array for as long as the entity has this morph.
 */
export function morphOutput(world: World, eid: number, attribute: string): Float32Array {
  const { state, outputs } = instanceOf('morphOutput', world, eid);
  const { attributes } = state.recipe.vertexData;
  const place = attributes.indexOf(attribute);
  if (place >= 0) return outputs[place];
  throw new TypeError(
    `morphOutput: the morph has no attribute ${show(attribute)}.${suggestion(String(attribute), attributes)}`,
  );
}

/** The weights that the entity's output was blended with, in the order of the targets. */
export function morphWeights(world: World, eid: number): number[] {
  return [...instanceOf('morphWeights', world, eid).weights];
}

/** The eased fraction between the two keys round the entity's playhead, as of the last `morphSystem`. 0 with no keys. */
export function morphFraction(world: World, eid: number): number {
  return instanceOf('morphFraction', world, eid).cursor.fraction;
}

/** The entities whose morph has this name. */
export function findMorphs(world: World, name: string): number[] {
  if (typeof name !== 'string') throw refusal('findMorphs: name', 'text', name, false);
  return [...(morphsOf('findMorphs', world) ?? [])].flatMap(([eid, { state }]) => (state.name === name ? [eid] : []));
}

/** What a renderer adapter needs beyond the public API. It is not published as an entry, so it may change. */

export { checkEntity, createTag, worldRefusal } from './bind/bitecs/connect.js';
export { type Host, placesIn, type World } from './bind/bitecs/host.js';
export { Removals, Tag } from './bind/bitecs/removals.js';
export { arrayOf, columnField, descend, type Field, targetField, walkKeys } from './bind/targets/field.js';
export { Membership } from './bind/targets/membership.js';
export { knownEngineOf } from './core/worlds.js';
export { FadeReader } from './features/fades/reader.js';
export type { MorphInstance } from './features/morphs/instance.js';
export { Morphs } from './features/morphs/morphs.js';
export { checkOptions, isRecord, refusal, show } from './support/input.js';

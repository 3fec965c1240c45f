/** What a renderer adapter needs beyond the public API. It is not published as an entry, so it may change. */

export { checkEntity, connect, createTag, worldRefusal } from './host/connect.js';
export { EntityWatch } from './host/entity-watch.js';
export { type Host, placesIn, type World } from './host/host.js';
export type { MorphInstance } from './morph/instance.js';
export { Morphs } from './morph/morphs.js';
export { checkOptions, isRecord, refusal, show } from './support/input.js';
export { arrayOf, columnField, descend, type Field, follow, targetField } from './targets/field.js';
export { Membership } from './targets/membership.js';
export { FadeReader } from './visibility/reader.js';

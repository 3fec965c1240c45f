/** Type-checked in projects of their own, on old and new TypeScript. It must keep to the syntax of 4.9. */

import { addEntity, createWorld } from 'bitecs';
import {
  ALL_ENTITIES,
  along,
  blend,
  createFadeGroup,
  defineMorph,
  flash,
  follow,
  play,
  shake,
  stopAll,
  track,
  tween,
} from 'bitween';
import { easing } from 'bitween/easing';
import { createInspector } from 'bitween/inspector';
import { createNetInterpolation } from 'bitween/interpolation';
import { vec3 } from 'bitween/math';
import { readSpriteSheet } from 'bitween/sheets';
import { type ModelSource, readModel } from 'bitween/three';

const world = createWorld();
const eid = addEntity(world);
const Position = { x: new Float32Array(9), y: [] as number[] };

const handle: number = tween(world, eid, Position, {
  to: { x: 1 },
  ease: easing('outBack'),
  onComplete: (_, id) => id.toFixed(),
});
play(world, eid, track([Position, 'y'], { to: handle + vec3.length([1, 2, 3]) }));

// @ts-expect-error: a field that the component lacks
tween(world, eid, Position, { to: { z: 1 } });
// @ts-expect-error: the same, beside one that it has
track(Position, { to: { x: 1, z: 1 } });
// @ts-expect-error: a column that the component lacks
track([Position, 'z'], { to: 1 });
// @ts-expect-error: a field that the component lacks
shake(Position, { strength: { z: 1 } });
// @ts-expect-error: the same
flash(Position, { to: { z: 1 } });
// @ts-expect-error: the same
along(Position, { points: [{ x: 0, z: 0 }] });
// @ts-expect-error: a target that the morph lacks
defineMorph({ base: { position: [0] }, targets: { smile: { position: [1] } }, weights: { frown: 1 } });
// @ts-expect-error: an unknown easing
easing('outQaud');

play(world, eid, readSpriteSheet('{}', [Position, 'x']).clips.run, {
  slot: 'body',
  crossFade: 150,
  cast: { hip: eid },
});
createInspector(world, { components: { Position } }).destroy();

play(world, eid, follow(Position, { goal: Position, of: 'hero', halfLife: 120, deadZone: { x: 40 } }));
createNetInterpolation(world, [Position, 'x']).receive(eid, 0, 1);
// @ts-expect-error: a packet has all the fields
createNetInterpolation(world, { a: [0], b: [0] }).receive(eid, 0, { a: 1 });

tween(world, eid, Position, { to: { x: 1 }, ease: 'Power2' });
tween(world, eid, Position, { to: { x: 1 }, ease: 'outBack(2)' });
createFadeGroup(world, { transition: (item) => track(item, { from: { y: item.y + 9 } }) });
stopAll(world, ALL_ENTITIES);

declare const gltf: ModelSource;
const { clips } = readModel(gltf, { loops: { Death: 1 } });
play(world, eid, blend([{ at: [0, 1], clip: clips.Walk }], { by: Position }), { layer: 1, weight: 0.5, fadeOut: 150 });
// @ts-expect-error: a layer needs a clip
tween(world, eid, Position, { to: { x: 1 }, layer: 1 });

/** A game on bitECS 0.3 that uses `require`. It goes through Node, Jest and webpack. */
const { addComponent, addEntity, createWorld, defineComponent, defineQuery, Types } = require('bitecs');
const { animationSystem, play, Tween, track } = require('bitween');
const { easing } = require('bitween/easing');
const { createInspector } = require('bitween/inspector');
const { readSpriteSheet } = require('bitween/sheets');
const { createNetInterpolation } = require('bitween/interpolation');
const { vec3 } = require('bitween/math');
const { readModel } = require('bitween/three');
const { createPixiAdapter } = require('bitween/pixi');

const Position = defineComponent({ x: Types.f32 });
const world = createWorld();
const eid = addEntity(world);
addComponent(world, Position, eid);
play(world, eid, track(Position, { to: { x: vec3.length([0, 0, 8]) }, duration: 100, ease: easing('inQuad') }));
play(world, eid, readSpriteSheet({ frames: [{}] }, []).clips.default);
if (typeof createInspector !== 'function') throw new Error('The inspector is missing.');
if (typeof createNetInterpolation !== 'function') throw new Error('The interpolation is missing.');
if (typeof readModel !== 'function') throw new Error('readModel is missing.');
animationSystem(world, 50);
createPixiAdapter(world).sync();

module.exports = `x is ${Position.x[eid]}, and ${defineQuery([Tween])(world).length} is moving`;

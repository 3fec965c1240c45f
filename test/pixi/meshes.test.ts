// Also on: bitecs-0.3, pixi-8.5

import { addMorph, defineMorph, morphSystem } from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';
import {
  Buffer,
  BufferUsage,
  Geometry,
  Mesh,
  MeshGeometry,
  MeshPlane,
  PlaneGeometry,
  Texture,
  TextureSource,
} from 'pixi.js';
import { expect, test } from 'vitest';
import { createGame } from '../support/game.js';

const SQUARE = [0, 0, 1, 0, 0, 1, 1, 1];
const square = () => new MeshGeometry({ positions: new Float32Array(SQUARE) });
const positionsOf = ({ geometry }) => [...geometry.getBuffer('aPosition').data];

function createScene(spec = { base: { position: SQUARE }, targets: { big: { position: SQUARE } } }) {
  const game = createGame();
  const morph = defineMorph(spec);
  const view = createPixiAdapter(game.world);
  const add = (geometry, weight) => {
    const [eid, mesh] = [game.spawn(), new Mesh({ geometry, texture: Texture.WHITE })];
    view.bind(eid, mesh);
    addMorph(game.world, eid, morph);
    morph.weights.big[eid] = weight;
    return Object.assign(mesh, { eid });
  };
  return { ...game, morph, view, add, frame: () => morphSystem(game.world) && view.sync() };
}

test("a mesh's buffers and bounds follow its morph, and are updated only when it changes", () => {
  const { morph, add, frame } = createScene();
  const mesh = add(square(), 2);
  let updates = 0;
  frame();
  mesh.geometry.getBuffer('aPosition').on('update', () => updates++);
  frame();
  expect([mesh.getLocalBounds().width, updates]).toEqual([3, 0]);
  morph.weights.big[mesh.eid] = 4;
  frame();
  expect([mesh.getLocalBounds().width, updates]).toEqual([5, 1]);
});

test.each([
  ['MeshGeometry', square],
  ['PlaneGeometry', () => new PlaneGeometry({ width: 1, height: 1, verticesX: 2, verticesY: 2 })],
  [
    'Geometry',
    () =>
      new Geometry({
        attributes: { aPosition: { buffer: new Float32Array(SQUARE), format: 'float32x2' } },
        indexBuffer: [0, 1, 2],
      }),
  ],
])('meshes that share a %s do not deform each other, whenever they come', (_name, create) => {
  const { add, frame } = createScene();
  const geometry = create();
  const meshes = [add(geometry, 1), add(geometry, 2)];
  frame();
  meshes.push(new Mesh({ geometry, texture: Texture.WHITE }));
  frame();
  expect(meshes.map(positionsOf)).toEqual([2, 3, 1].map((size) => SQUARE.map((value) => size * value)));
  expect([...meshes[0].geometry.indexBuffer.data]).toEqual([...geometry.indexBuffer.data]);
});

test("glTF's 3D positions and uvs reach an interleaved 2D buffer", () => {
  const base = { POSITION: [1, 2, 9, 3, 4, 9], TEXCOORD_0: [5, 6, 7, 8], NORMAL: [0] };
  const { add, frame } = createScene({ base, targets: { big: base } });
  const buffer = new Buffer({ data: new Float32Array(8), usage: BufferUsage.VERTEX });
  const layout = { buffer, format: 'float32x2', stride: 16 };
  const mesh = add(
    new Geometry({ attributes: { aPosition: { ...layout, offset: 0 }, aUV: { ...layout, offset: 8 } } }),
    0,
  );
  frame();
  expect(positionsOf(mesh)).toEqual([1, 2, 5, 6, 3, 4, 7, 8]);
});

test('a morph that does not fit is refused by bind, or once by sync, and a destroyed mesh is dropped', () => {
  const { add, frame, view } = createScene();
  const triangle = () => new MeshGeometry({ positions: new Float32Array(6) });
  const [misfit, destroyed, good] = [add(triangle(), 1), add(square(), 1), add(square(), 1)];
  destroyed.destroy();
  expect(frame).toThrow(/'position' has 8 numbers, but its mesh has 3 vertices/);
  expect(() => view.bind(good.eid, new Mesh({ geometry: triangle() }))).toThrow(RangeError);
  frame();
  expect([positionsOf(misfit), good.getLocalBounds().width]).toEqual([[0, 0, 0, 0, 0, 0], 2]);
});

test('a morphing plane whose geometry is shared can change its texture, and goes on morphing', () => {
  const { world, eid, morph, view, frame } = createScene();
  const plane = new MeshPlane({ texture: Texture.WHITE, verticesX: 2, verticesY: 2 });
  const other = new Mesh({ geometry: plane.geometry, texture: Texture.WHITE });
  view.bind(eid, plane);
  addMorph(world, eid, morph);
  morph.weights.big[eid] = 1;
  frame();
  plane.texture = new Texture({ source: new TextureSource({ width: 8, height: 8 }) });
  frame();
  expect([positionsOf(plane), positionsOf(other)]).toEqual([SQUARE.map((value) => 2 * value), SQUARE]);
  morph.weights.big[eid] = 2;
  frame();
  expect(positionsOf(plane)).toEqual(SQUARE.map((value) => 3 * value));
});

/** The small game that a script runs in. It takes the library as an argument, so that two builds can be compared. */
import * as bitecs from 'bitecs';
import { Container } from 'pixi.js';
import * as THREE from 'three';
import { isOldBitecs, resetIds } from '../support/ids.js';

const SIZE = 6;
const PLACES = Array.from({ length: SIZE }, (_, i) => i);

function createRig() {
  const [hip, arm] = ['hip', 'arm'].map((name) => Object.assign(new THREE.Bone(), { name }));
  arm.position.x = 2;
  return new THREE.Group().add(hip.add(arm));
}

const turn = (node, ...values) => new THREE.QuaternionKeyframeTrack(`${node}.quaternion`, [0, 0.04], values.flat());
const move = (node, ...values) => new THREE.VectorKeyframeTrack(`${node}.position`, [0, 0.05], values.flat());
const ANIMATIONS = [
  new THREE.AnimationClip('Walk', -1, [move('hip', [0, 0, 0], [8, 1, 0]), turn('arm', [0, 0, 0, 1], [0.6, 0, 0, 0.8])]),
  new THREE.AnimationClip('Wave', -1, [turn('arm', [0, 0.6, 0, 0.8], [0, 0, 0.8, 0.6])]),
  new THREE.AnimationClip('Fall', -1, [move('hip', [1, 5, 0], [1, 0, 3])]),
];

const createThing = () => ({ alpha: 1, visible: true, scale: { x: 1, y: 1 }, destroyed: false });

/** One of the game's values, at some keys from whatever `holder` gives just then. */
function valueAt(name, holder, path) {
  const keys = path.split('.');
  const last = keys.pop();
  const parent = () => keys.reduce((part, key) => part[key], holder());
  return { name: `${name}.${path}`, get: () => parent()[last], set: (value) => (parent()[last] = value) };
}

const columnsOf = (name, component) =>
  Object.keys(component).flatMap((key) =>
    PLACES.map((i) => ({
      name: `${name}.${key}[${i}]`,
      get: () => component[key][i],
      set: (value) => (component[key][i] = value),
    })),
  );

const propertiesOf = (name, objects, paths) =>
  objects.flatMap((_, i) => paths.flatMap((path) => valueAt(`${name}[${i}]`, () => objects[i], path)));

const axesOf = (prefix, axes) => [...axes].map((axis) => prefix + axis);

const floats = (keys) => Object.fromEntries([...keys].map((key) => [key, new Float64Array(SIZE)]));

/**
 * `names` are what a script can use beside the library's exports, and `values` all the numbers that it can change. The
 * parts that `source` does not mention are left out.
 */
export function createScene(library, source, kernel) {
  const uses = (pattern) => pattern.test(source);
  resetIds();
  const isVersioned = !isOldBitecs && uses(/versioned ids/);
  const index = isVersioned ? bitecs.createEntityIndex(bitecs.withVersioning(8)) : undefined;
  const world = isOldBitecs ? bitecs.createWorld({}, 64) : bitecs.createWorld(...(index ? [index] : []));
  library.configure(world, { kernel, indexing: 'getId' });
  library.Visibility.opacity.fill(0);
  library.Visibility.visible.fill(0);
  const indexOf = (eid) => (isVersioned ? eid & 0xffffff : eid);
  const change = (how, eid, component) => (isOldBitecs ? how(world, component, eid) : how(world, eid, component));

  const [Position, Turn, Drawn] = ['xy', 'xyzw', 'xy'].map(floats);
  const Look = { alpha: new Float32Array(SIZE), tint: new Uint32Array(SIZE), frame: new Uint8Array(SIZE) };
  const Body = PLACES.map(() => ({ angle: 0 }));
  const speed = PLACES.map(() => 0);
  const things = [createThing(), createThing(), createThing()];
  const thingOf = new Map();
  const sprites = uses(/[sS]prite|adapter/) ? [new Container(), new Container()] : [];
  const rigs = uses(/model|bones/) ? things.map(createRig) : [];
  const bones = rigs.flatMap((rig) => ['hip', 'arm'].map((name) => rig.getObjectByName(name)));
  const model = rigs[0] && library.readModel({ scene: createRig(), animations: ANIMATIONS }, { loops: { Fall: 1 } });
  const face = uses(/face/) ? createFace(library) : undefined;
  const adapter = uses(/adapter/) && library.createPixiAdapter(world, { position: Position, alpha: [Look, 'alpha'] });
  const ticks = uses(/ticks/) && library.createTickInterpolation(world, Position, Drawn, { snap: 50 });
  const remote = uses(/remote|receive/) && library.createNetInterpolation(world, Drawn, { delay: 20 });

  const hasOwnFadeColumns = uses(/into:/);
  const e = [];
  const alive = new Set();
  let controller = new AbortController();
  let now = 0;

  function spawn(i) {
    e[i] = bitecs.addEntity(world);
    alive.add(e[i]);
    for (const component of [Position, Look]) change(bitecs.addComponent, e[i], component);
    [Position.x[indexOf(e[i])], Look.alpha[indexOf(e[i])], Turn.w[indexOf(e[i])]] = [3 * i, 0.5, 1];
    thingOf.set(e[i], things[i]);
    model?.bind(world, e[i], rigs[i]);
  }

  function kill(i) {
    if (alive.delete(e[i])) bitecs.removeEntity(world, e[i]);
  }

  for (const i of things.keys()) spawn(i);

  const names = {
    ...{ world, e, indexOf, Position, Turn, Look, Body, speed, things, thingOf, sprites, bones, model, face },
    ...{ adapter, ticks, remote, kill },
    step(ms) {
      now += ms;
      if (remote) remote.advance(ms);
      library.animationSystem(world, ms);
    },
    receive: (eid, lead, values) => remote.receive(eid, now + lead, values),
    respawn(i) {
      kill(i);
      if (alive.size < things.length) spawn(i);
    },
    reset() {
      bitecs.resetWorld(world);
      alive.clear();
      for (const i of things.keys()) spawn(i);
    },
    // bitECS takes some living entities with versioned ids for dead, and throws.
    take: (eid, tag) => alive.has(eid) && bitecs.entityExists(world, eid) && change(bitecs.removeComponent, eid, tag),
    replaceArray: (component, key) => (component[key] = component[key].slice()),
    destroyThing(i) {
      things[i].destroyed = true;
      thingOf.set(e[i], (things[i] = createThing()));
    },
    destroySprite(i) {
      sprites[i].destroy();
      sprites[i] = new Container();
    },
    signal: () => controller.signal,
    abort() {
      const old = controller;
      controller = new AbortController();
      old.abort();
    },
  };

  const values = [
    ...columnsOf('Position', Position),
    ...columnsOf('Look', Look),
    ...columnsOf('', { speed }),
    ...(uses(/Turn[,.]/) ? columnsOf('Turn', Turn) : []),
    ...(ticks || remote ? columnsOf('Drawn', Drawn) : []),
    ...(face ? columnsOf('face', { playhead: face.playhead, smile: face.weights.smile }) : []),
    ...(uses(/Body/) ? propertiesOf('Body', Body, ['angle']) : []),
    ...(uses(/thing/) ? propertiesOf('things', things, ['alpha', 'visible', 'scale.x', 'scale.y']) : []),
    ...propertiesOf('sprites', sprites, ['x', 'y', 'rotation', 'alpha', 'visible']),
    // The setters of either rotation would round the other.
    ...propertiesOf('bones', bones, [
      ...axesOf('position.', 'xyz'),
      ...axesOf('rotation._', 'xyz'),
      ...axesOf('quaternion._', 'xyzw'),
    ]),
  ];

  return {
    names,
    values,
    /** The living entities that have a tag. A query would make bitween take another way to set it. */
    tagged: (tag) => e.filter((eid) => alive.has(eid) && change(bitecs.hasComponent, eid, tag)),
    /** The columns of `Visibility` mean nothing for an entity whose group writes others. */
    visibilityOf: (eid) =>
      hasOwnFadeColumns ? [] : ['opacity', 'visible'].map((key) => library.Visibility[key][indexOf(eid)]),
    dispose: () => bitecs.deleteWorld(world),
  };
}

function createFace({ defineMorph }) {
  const face = defineMorph({
    base: { position: Float32Array.of(0, 0) },
    targets: { smile: { position: Float32Array.of(8, 4) } },
    keys: { positions: [0, 1], weights: [[0], [1]] },
    name: 'face',
  });
  for (const i of PLACES) face.playhead[i] = face.weights.smile[i] = 0;
  return face;
}

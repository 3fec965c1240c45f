/** `npm run soak [-- --short]` plays for long, and fails if memory keeps growing or anything is left over. */
import { ok, strictEqual } from 'node:assert';
import { addComponent, addEntity, createWorld, query, removeEntity } from 'bitecs';
import {
  activeKernel,
  addMorph,
  animationCount,
  animationSystem,
  configure,
  createFadeGroup,
  createTimeline,
  defineMorph,
  describeAnimations,
  type FadeGroup,
  Morph,
  parallel,
  play,
  sequence,
  shake,
  Tween,
  track,
  tween,
  Visibility,
} from 'bitween';
import { createPixiAdapter } from 'bitween/pixi';
import { createPositions, FRAME_MS } from './harness/drivers.js';
import { seededRandom } from './harness/random.js';
import { bytesInUse } from './harness/weigh.js';

const isShort = process.argv.includes('--short');
const MB = 1e6;
const inMb = (bytes: number): string => (bytes / MB).toFixed(1);

/** By the middle of a run, every store has grown to its size. */
function checkLevel(what: string, readings: readonly number[], slack: number): void {
  console.log(`${what}, MB in use: ${readings.map(inMb).join(', ')}`);
  const growth = readings[readings.length - 1] - readings[readings.length >> 1];
  ok(growth < slack, `Memory grew by ${inMb(growth)} MB in the second half.`);
}

async function playForLong(total: number): Promise<void> {
  const { Sprite } = await import('pixi.js');
  const random = seededRandom(8);
  const world = createWorld();
  const Position = { x: [] as number[], y: [] as number[] };
  const morph = defineMorph({ base: { position: [0, 0] }, targets: { wide: { position: [1, 0] } } });
  const adapter = createPixiAdapter(world, { position: Position });
  const timeline = createTimeline(world);
  const hop = sequence([track(Position, { by: { y: 5 } }), parallel([shake(Position, { strength: 2 })])]);
  const crowd: number[] = [];
  const groups: FadeGroup[] = [];
  const readings: number[] = [];
  let started = 0;
  let ended = 0;
  const endings = { onComplete: () => ended++, onCancel: () => ended++ };

  function spawn(): number {
    const eid = addEntity(world);
    addComponent(world, eid, Position);
    groups[groups.length - 1].add(eid);
    if (random() < 0.3) addMorph(world, eid, morph);
    const sprite = new Sprite();
    adapter.bind(eid, sprite);
    if (random() < 0.1) sprite.destroy();
    return eid;
  }

  function animate(eid: number): void {
    const choice = random();
    const duration = Math.round(300 * random());
    if (choice < 0.05) timeline.move(eid, [Position, 'x'], choice, { duration });
    if (choice < 0.1) play(world, eid, sequence([hop]), { ...endings, slot: 'body', crossFade: duration });
    else if (choice < 0.2) tween(world, eid, morph.weights, { to: { wide: choice }, duration, ...endings });
    else if (choice < 0.3) tween(world, eid, Position, { to: { x: choice }, spring: {}, keep: true, ...endings });
    // A new curve each time, to load the caches too.
    else if (choice < 0.4)
      tween(world, eid, Position, { by: { y: 1 }, ease: `cubic-bezier(${choice}, 0, 1, 1)`, ...endings });
    else tween(world, eid, Position, { to: { x: choice, y: 1 }, duration, delay: choice < 0.5 ? 50 : 0, ...endings });
    if (++started % (total / 10) === 0) readings.push(bytesInUse());
  }

  for (let frame = 0; started < total; frame++) {
    if (frame % 10 === 0) groups.push(createFadeGroup(world));
    if (groups.length > 4) groups.shift()?.destroy();
    groups[frame % groups.length].setVisible(random() < 0.5);
    while (crowd.length < 2000) crowd.push(spawn());
    for (let i = 0; i < 200; i++) animate(crowd[Math.floor(random() * crowd.length)]);
    animationSystem(world, FRAME_MS);
    adapter.sync();
    for (let i = 0; i < 40; i++) removeEntity(world, crowd.splice(Math.floor(random() * crowd.length), 1)[0]);
  }
  checkLevel(`${total.toLocaleString('en')} tweens`, readings, 1.5 * MB);

  for (const eid of crowd) removeEntity(world, eid);
  animationSystem(world, FRAME_MS);
  const leftOver = {
    'tweens that never ended': started - ended,
    animations: animationCount(world),
    'lines of describeAnimations': describeAnimations(world).length,
    'items in groups': groups.flatMap((group) => group.items()).length,
    'active timelines': +timeline.isActive(),
    'tagged entities': [Tween, Morph, Visibility].flatMap((tag) => [...query(world, [tag])]).length,
  };
  for (const [what, count] of Object.entries(leftOver)) strictEqual(count, 0, `There are ${count} ${what}.`);
}

/** A world whose tweens are half done. */
function createBusyWorld(entities: number): object {
  const { world, Position, eids } = createPositions(entities);
  for (const eid of eids) tween(world, eid, Position, { to: { x: 2, y: 2 }, duration: 2 * FRAME_MS });
  animationSystem(world, FRAME_MS);
  strictEqual(Position.x[eids[entities - 1]], 1);
  return world;
}

function holdSmallWorlds(count: number): void {
  const before = bytesInUse();
  const worlds = Array.from({ length: count }, () => createBusyWorld(10));
  const each = (bytesInUse() - before) / count;
  for (const world of worlds) strictEqual(animationCount(animationSystem(world, FRAME_MS)), 0);
  worlds.length = 0;
  const kept = bytesInUse() - before;
  console.log(
    `${count.toLocaleString('en')} worlds of 10 tweens at once: ${Math.round(each / 1000)} KB each, with bitECS's share`,
  );
  ok(kept < 2 * MB, `${inMb(kept)} MB outlived the worlds.`);
}

function dropLargeWorlds(count: number): void {
  const readings: number[] = [];
  for (let i = 1; i <= count; i++) {
    // Each WebAssembly memory holds gigabytes of address space. If they were not let go, this would turn to 'js'.
    strictEqual(activeKernel(createBusyWorld(5000)), 'simd');
    if (i % (count / 10) === 0) readings.push(bytesInUse());
  }
  checkLevel(`${count.toLocaleString('en')} worlds of 5,000 tweens in turn`, readings, 3 * MB);
}

// These loops never yield, so a kernel that is compiled in the background would not arrive.
configure(createWorld(), { kernel: 'simd' });
await playForLong(isShort ? 200_000 : 1_000_000);
holdSmallWorlds(isShort ? 2000 : 10_000);
dropLargeWorlds(isShort ? 100 : 1000);

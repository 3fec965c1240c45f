/**
 * Prints how much more work each job is at eight times the size. Work is how many blocks of the published build run, by
 * V8's coverage, so noise cannot move it. `growth.test.ts` runs it.
 */
import { Session } from 'node:inspector/promises';
import { addEntity, createWorld, removeEntity } from 'bitecs';

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
const bitween = await import('../../dist/ecs/src/index.js');
const { ALL_ENTITIES, animationSystem, completeAll, NO_ENTITY, pauseAll, play, resumeAll, stopAll, tween } = bitween;

/** As a renderer's object does, it has a list. */
class Sprite {
  x = 0;
  y = 0;
  children = [];
}

const move = { to: { x: 1, y: 1 }, duration: 100 };

function eachAlone(world, points, eid = NO_ENTITY) {
  return points.map((point) => tween(world, eid, point, move));
}

const forEachObject =
  (call, eid, targetOf = (point) => point) =>
  (world, points) => {
    eachAlone(world, points);
    for (const point of points) call(world, eid, targetOf(point));
  };

const JOBS = {
  'stopAll for each object': forEachObject(stopAll, NO_ENTITY),
  'stopAll for a key of each object': forEachObject(stopAll, NO_ENTITY, (point) => [point, 'x']),
  'stopAll for each object, of all entities': forEachObject(stopAll, ALL_ENTITIES),
  'pauseAll for each object': forEachObject(pauseAll, NO_ENTITY),
  'resumeAll for each object': forEachObject(resumeAll, NO_ENTITY),
  'completeAll for each object': forEachObject(completeAll, NO_ENTITY),
  'stopAll for each object of one entity'(world, points) {
    const eid = addEntity(world);
    eachAlone(world, points, eid);
    for (const point of points) stopAll(world, eid, point);
  },
  'a list, and then each member'(world, points) {
    tween(world, NO_ENTITY, points, move);
    eachAlone(world, points);
  },
  'each member, and then the list'(world, points) {
    eachAlone(world, points);
    tween(world, NO_ENTITY, points, move);
  },
  'a list, and then each member after a delay'(world, points) {
    tween(world, NO_ENTITY, points, move);
    for (const [i, point] of points.entries()) tween(world, NO_ENTITY, point, { ...move, delay: 10 + i / 100 });
  },
  'all the keys of an object, and then each'(world, points) {
    const bands = Object.fromEntries(points.map((_, i) => [`band${i}`, 0]));
    tween(world, NO_ENTITY, bands, { to: 1 });
    for (const key in bands) tween(world, NO_ENTITY, [bands, key], { to: 2 });
  },
  'retargeting a list'(world, points) {
    bitween.retarget(world, tween(world, NO_ENTITY, points, move), { x: 5 });
  },
  'a parallel with a track for each object'(world, points) {
    play(world, NO_ENTITY, bitween.parallel(points.map((point) => bitween.track(point, move))));
  },
  'stop for each handle'(world, points) {
    for (const handle of eachAlone(world, points)) bitween.stop(world, handle);
  },
  'one entity with many tweens, removed'(world, points) {
    const eid = addEntity(world);
    eachAlone(world, points, eid);
    removeEntity(world, eid);
  },
  'a stagger'(world, points) {
    const Position = { x: new Float32Array(2000), y: new Float32Array(2000) };
    bitween.stagger(
      world,
      points.map(() => addEntity(world)),
      bitween.track(Position, move),
      { each: 0.01 },
    );
  },
  'a fade group that loses its items one by one'(world, points) {
    const group = bitween.createFadeGroup(world, { duration: 100, stagger: 0.01 });
    const items = points.map(() => addEntity(world));
    for (const item of items) group.add(item);
    group.show();
    animationSystem(world, 1);
    for (const item of items) group.remove(item);
  },
  'a fade group for each item'(world, points) {
    for (const _ of points) {
      const group = bitween.createFadeGroup(world, { duration: 100 });
      group.add(addEntity(world));
      group.show();
    }
  },
  'a follower for each object, each after the last'(world, points) {
    for (const [i, point] of points.slice(1).entries())
      play(world, NO_ENTITY, bitween.follow(point, { goal: points[i], fields: ['x', 'y'], halfLife: 50 }));
  },
  'a shake for each object'(world, points) {
    for (const point of points) play(world, NO_ENTITY, bitween.shake(point, { strength: { x: 2 }, duration: 100 }));
  },
  'a slot for each object'(world, points) {
    for (const [i, point] of points.entries()) tween(world, NO_ENTITY, point, { ...move, slot: `own${i}` });
  },
  'one signal for all'(world, points) {
    const controller = new AbortController();
    for (const point of points) tween(world, NO_ENTITY, point, { ...move, signal: controller.signal });
    controller.abort();
  },
  'objects that are destroyed together'(world, points) {
    eachAlone(world, points);
    for (const point of points) point.destroyed = true;
  },
  'a parallel, and then each of its objects'(world, points) {
    play(world, NO_ENTITY, bitween.parallel(points.map((point) => bitween.track(point, move))));
    eachAlone(world, points);
  },
  'a sequence with a call for each object'(world, points) {
    const steps = points.flatMap((point) => [
      bitween.track(point, { ...move, duration: 0.05 }),
      bitween.call(() => {}),
    ]);
    play(world, NO_ENTITY, bitween.sequence(steps));
  },
  'a channel for each object'(world, points) {
    for (const [i, point] of points.entries()) tween(world, NO_ENTITY, point, { ...move, channel: `own${i}` });
  },
};

async function workSinceAsked() {
  const { result } = await session.post('Profiler.takePreciseCoverage');
  const ranges = result.filter(({ url }) => url.includes('/dist/ecs/')).flatMap(({ functions }) => functions);
  return ranges.flatMap((each) => each.ranges).reduce((sum, { count }) => sum + count, 0);
}

async function workOf(job, size) {
  const world = createWorld();
  bitween.configure(world, { kernel: 'js', warnings: false });
  const points = Array.from({ length: size }, () => new Sprite());
  await workSinceAsked();
  job(world, points);
  for (let frame = 0; frame < 3; frame++) animationSystem(world, 50);
  return workSinceAsked();
}

const ratios = {};
for (const [name, job] of Object.entries(JOBS)) ratios[name] = (await workOf(job, 1200)) / (await workOf(job, 150));
console.log(JSON.stringify(ratios));

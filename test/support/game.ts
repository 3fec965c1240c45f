/** A small game on whichever real bitECS version and kernel this run is for. Only argument order is smoothed over. */
import * as bitecs from 'bitecs';
import { configure, tweenSystem } from 'bitween';
import { isOldBitecs } from './ids.js';

export { isOldBitecs, resetIds } from './ids.js';

export const kernel = process.env.TEST_KERNEL;
if (isOldBitecs !== (process.env.TEST_BITECS === '0.3')) throw new Error('The wrong version of bitECS was loaded.');

export function createGame({ size = 64, world = bitecs.createWorld(), use = kernel } = {}) {
  configure(world, { kernel: use });
  const call = (fn, eid, component) => (isOldBitecs ? fn(world, component, eid) : fn(world, eid, component));
  const Position = { x: new Float64Array(size), y: new Float64Array(size) };
  const game = {
    world,
    Position,
    x: Position.x,
    y: Position.y,
    add: (eid, component) => call(bitecs.addComponent, eid, component),
    take: (eid, component) => call(bitecs.removeComponent, eid, component),
    has: (eid, component) => call(bitecs.hasComponent, eid, component),
    query: (component) => [
      ...(isOldBitecs ? bitecs.defineQuery([component])(world) : bitecs.query(world, [component])),
    ],
    kill: (eid) => bitecs.removeEntity(world, eid),
    spawn(...components) {
      const eid = bitecs.addEntity(world);
      for (const component of [Position, ...components]) game.add(eid, component);
      return eid;
    },
    step(...steps) {
      for (const ms of steps) tweenSystem(world, ms);
    },
    /** Takes each step, and returns what `read` gives after it. */
    trace: (read, ...steps) =>
      steps.map((ms) => {
        tweenSystem(world, ms);
        return read();
      }),
  };
  return Object.assign(game, { eid: game.spawn() });
}

const CALLBACKS = ['onStart', 'onUpdate', 'onLoop', 'onComplete', 'onCancel'];

/** Callbacks that write their names, after `prefix`, into `log`. */
export function logging(log, prefix = '', names = CALLBACKS) {
  return Object.fromEntries(names.map((name) => [name, () => log.push(prefix + name)]));
}

export const endings = (log, prefix = '') => logging(log, prefix, ['onComplete', 'onCancel']);

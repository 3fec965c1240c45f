// Also on: bitecs-0.3, simd

import * as bitecs from 'bitecs';
import {
  animationCount,
  animationSystem,
  createFadeGroup,
  createTimeline,
  play,
  sequence,
  setChannelScale,
  Tween,
  track,
  tween,
  Visibility,
  visibilitySystem,
} from 'bitween';
import { describe, expect, test } from 'vitest';
import { createGame, isOldBitecs } from '../support/game.js';

const look = (eid) => [Visibility.opacity[eid], Visibility.visible[eid]];

function createHud(options = {}, count = 2) {
  const game = createGame();
  const hud = createFadeGroup(game.world, { duration: 1000, ease: 'linear', ...options });
  const eids = Array.from({ length: count }, () => game.spawn());
  for (const eid of eids) hud.add(eid);
  const fade = (ms) => {
    visibilitySystem(game.world, ms);
    return eids.map((eid) => Visibility.opacity[eid]);
  };
  return { ...game, hud, eids, a: eids[0], b: eids[1], fade };
}

const NOW = { immediate: true };

test('a new group is hidden, and shows only while it is visible and shall be shown', () => {
  const { hud, a, fade, query, eids } = createHud();
  expect([hud.isVisible(), hud.shallBeShown(), hud.state(), look(a), query(Visibility)]).toEqual([
    false,
    true,
    'hidden',
    [0, 0],
    eids,
  ]);
  hud.setShallBeShown(false);
  hud.show();
  expect([fade(1000), hud.isVisible()]).toEqual([[0, 0], true]);
  hud.setShallBeShown(true);
  expect([fade(1000), hud.state()]).toEqual([[1, 1], 'visible']);
});

describe('progress', () => {
  test('turning round retraces the curve in the time already spent, and repeating restarts nothing', () => {
    const { hud, fade } = createHud({ ease: 'inQuad' }, 1);
    hud.show();
    fade(250);
    hud.show();
    expect(fade(250)).toEqual([0.25]);
    hud.hide();
    expect([fade(0), fade(250), fade(249)[0] > 0, fade(1), hud.state()]).toEqual([
      [0.25],
      [0.0625],
      true,
      [0],
      'hidden',
    ]);
  });

  test('opacity is clamped, and its ends are exact', () => {
    const { hud, fade } = createHud({ ease: (t) => 0.25 + t }, 1);
    hud.show();
    expect([fade(0), fade(900), fade(100)]).toEqual([[0], [1], [1]]);
  });

  test('a new duration or ease makes no jump, for an item on its own too', () => {
    const { hud, b, fade } = createHud();
    hud.show();
    fade(500);
    hud.hideItem(b);
    hud.setDuration(2000);
    expect([fade(0), fade(500)]).toEqual([
      [0.5, 0.5],
      [0.75, 0.25],
    ]);
    hud.setEase('inQuad');
    expect(fade(0)).toEqual([0.75, 0.25]);
    expect(fade(1)).toEqual([expect.closeTo(0.75, 2), expect.closeTo(0.25, 2)]);
    expect(fade(499)).toEqual([1, 0]);
    hud.show();
    expect(fade(1000)).toEqual([1, 0.25]);
  });

  test('sixty frames make a second, and a duration of 0 acts at once', () => {
    const { hud, a, fade } = createHud();
    hud.show();
    for (let i = 0; i < 60; i++) fade(1000 / 60);
    expect(hud.state()).toBe('visible');
    hud.setDuration(0);
    hud.hide();
    expect(look(a)).toEqual([0, 0]);
  });
});

test('visible is 1 from the call that fades in until a fade out ends, and immediate goes to the end', () => {
  const { hud, a, b, fade } = createHud();
  hud.show();
  expect(look(a)).toEqual([0, 1]);
  hud.show(NOW);
  expect(look(a)).toEqual([1, 1]);
  hud.hide();
  fade(500);
  expect([look(a), look(b)]).toEqual([
    [0.5, 1],
    [0.5, 1],
  ]);
  fade(500);
  expect([look(a), look(b)]).toEqual([
    [0, 0],
    [0, 0],
  ]);
});

test('an added item takes the present opacity, and a removed one stays as it looks', () => {
  const { hud, a, b, eid, fade } = createHud();
  hud.show();
  fade(250);
  hud.add(eid);
  hud.add(eid);
  hud.remove(a);
  expect([look(eid), fade(250), hud.items()]).toEqual([
    [0.25, 1],
    [0.25, 0.5],
    [b, eid],
  ]);
  hud.clear();
  expect([fade(250), look(eid), hud.items()]).toEqual([[0.25, 0.5], [0.5, 1], []]);
});

test('an item moves by itself until the next group call, even a repeated one', () => {
  const { hud, b, fade } = createHud();
  hud.show(NOW);
  hud.hideItem(b);
  expect([fade(750), hud.state(), hud.itemState(b)]).toEqual([[1, 0.25], 'visible', 'fadingOut']);
  hud.show();
  expect([fade(250), fade(500)]).toEqual([
    [1, 0.5],
    [1, 1],
  ]);
});

test('hideAndRemoveItem calls back once, also for a hidden item, and no group call brings it back', () => {
  const gone = [];
  const { hud, world, a, b, fade, kill } = createHud({ onHiddenAndRemoved: (_world, eid) => gone.push(eid) });
  hud.hideAndRemoveItem(a);
  expect([gone, hud.items(), bitecs.entityExists(world, a)]).toEqual([[a], [b], true]);
  hud.show(NOW);
  hud.hideAndRemoveItem(b);
  fade(500);
  hud.show(NOW);
  hud.hideAndRemoveItem(b);
  expect([fade(250), fade(250), fade(250), gone, hud.items()]).toEqual([[0, 0.25], [0, 0], [0, 0], [a, b], []]);
  kill(b);
});

test.each(['undefined', 'setShallBeShown'])('one item alone can follow show and hide, until %s', (end) => {
  const { hud, a, fade } = createHud();
  hud.show(NOW);
  hud.setItemThatShallBeShown(a);
  expect(fade(1000)).toEqual([1, 0]);
  hud.hide(NOW);
  hud.show();
  expect(fade(500)).toEqual([0.5, 0]);
  if (end === 'undefined') hud.setItemThatShallBeShown(undefined);
  else hud.setShallBeShown(true);
  expect(fade(500)).toEqual([1, 0.5]);
});

test('when the chosen item leaves the others stay hidden, and a new one can be chosen', () => {
  const { hud, a, b, eid, fade } = createHud();
  hud.setItemThatShallBeShown(a);
  hud.show(NOW);
  hud.remove(a);
  hud.add(eid);
  expect([fade(1000)[1], look(eid)]).toEqual([0, [0, 0]]);
  hud.setItemThatShallBeShown(eid, NOW);
  expect([look(eid), look(b)]).toEqual([
    [1, 1],
    [0, 0],
  ]);
});

test('visible items include those fading out unless told not to, and an empty group has none', () => {
  const { hud, a, b } = createHud();
  const rising = { includeFadingOut: false };
  hud.show(NOW);
  hud.hideItem(a);
  expect([hud.visibleItems(), hud.visibleItems(rising)]).toEqual([[a, b], [b]]);
  hud.hide();
  expect([hud.hasVisibleItems(), hud.hasVisibleItems(rising)]).toEqual([true, false]);
  hud.show(NOW);
  hud.clear();
  expect([hud.hasVisibleItems(), hud.state()]).toEqual([false, 'visible']);
});

test.each(['entity', 'component', 'world'])(
  'an item whose %s goes leaves at once, and its heir is in no group',
  async (what) => {
    const { hud, world, a, fade, kill, take, spawn } = createHud({}, 1);
    hud.setItemThatShallBeShown(a);
    hud.show();
    fade(250);
    const arrival = hud.finished(a);
    ({ entity: () => kill(a), component: () => take(a, Visibility), world: () => bitecs.resetWorld(world) })[what]();
    spawn();
    expect([hud.items(), fade(250), await arrival]).toEqual([[], [0.25], false]);
  },
);

test('an entity in several groups gets the product, and is visible only if all show it', () => {
  const { hud, world, a, fade } = createHud();
  const panel = createFadeGroup(world, { duration: 2000, ease: 'linear' });
  hud.show();
  fade(250);
  panel.add(a);
  expect(look(a)).toEqual([0, 0]);
  panel.show();
  expect([fade(250), look(a)[1]]).toEqual([[0.5 * 0.125, 0.5], 1]);
  panel.destroy();
  expect([look(a), fade(250)]).toEqual([
    [0.5, 1],
    [0.75, 0.75],
  ]);
});

test('a stagger delays each item from rest, never one that turns round, and the group waits for the last', async () => {
  const { hud, fade } = createHud({ stagger: 250 }, 3);
  hud.show();
  expect([fade(375), hud.hasVisibleItems()]).toEqual([[0.375, 0.125, 0], true]);
  const turned = hud.finished();
  hud.hide();
  expect([fade(125), fade(250), hud.state(), await turned]).toEqual([[0.25, 0, 0], [0, 0, 0], 'hidden', false]);
  hud.show();
  const arrived = hud.finished();
  expect([fade(1250), hud.state(), fade(250), hud.state(), await arrived]).toEqual([
    [1, 1, 0.75],
    'fadingIn',
    [1, 1, 1],
    'visible',
    true,
  ]);
});

test('a transition is scrubbed by progress, keeps its start values, and is no animation of the game', () => {
  const { world, eid, x, y, spawn, has } = createGame();
  const other = spawn();
  [x[eid], x[other]] = [100, 200];
  const transition = (item) => sequence([track(x, { from: x[item] - 80 }), track(y, { by: 4 })]);
  const menu = createFadeGroup(world, { duration: 1000, transition });
  for (const item of [eid, other]) menu.add(item);
  const at = (ms) => visibilitySystem(world, ms) && [x[eid], x[other], y[eid]];
  expect([at(0), animationCount(world)]).toEqual([[20, 120, 0], 0]);
  menu.show();
  expect([at(250), at(500), at(250)]).toEqual([
    [60, 160, 0],
    [100, 200, 2],
    [100, 200, 4],
  ]);
  menu.hide(NOW);
  expect(at(0)).toEqual([20, 120, 0]);
  menu.destroy();
  expect(has(eid, Tween)).toBe(false);
});

test("into writes the game's own columns, of any kind, also after they are replaced", () => {
  const { world, spawn } = createGame();
  const Look = { alpha: new Float32Array(1024), shown: [] };
  const hud = createFadeGroup(world, { into: { opacity: [Look, 'alpha'], visible: [Look, 'shown'] } });
  const eids = Array.from({ length: 600 }, () => spawn()).filter((_, i) => i < 100 || i % 2 === 0);
  for (const eid of eids) hud.add(eid);
  hud.show();
  Look.alpha = new Float32Array(2048);
  visibilitySystem(world, 125);
  expect([...Look.alpha.keys()].filter((i) => Look.alpha[i] === 0.5 && Look.shown[i] === 1)).toEqual(eids);
  expect(Look.alpha.reduce((sum, each) => sum + each)).toBe(eids.length / 2);
});

test('a stopped channel holds its fades, tweens and timelines, while another goes on', () => {
  const { world, hud, eid, a, x, y, spawn } = createHud({ channel: 'menu' });
  const game = createFadeGroup(world);
  const [line, other] = [createTimeline(world, { channel: 'menu' }), spawn()];
  hud.show();
  game.show();
  line.move(other, x, 1000, { duration: 1000 });
  tween(world, eid, x, { to: 1000, duration: 1000 });
  play(world, eid, sequence([track(y, { to: 1000, duration: 1000 })]), { channel: 'menu', timeScale: 2 });
  setChannelScale(world, 'default', 0);
  setChannelScale(world, 'menu', 0.5);
  animationSystem(world, 500);
  expect([look(a)[0], game.state(), x[eid], y[eid], x[other], line.time()]).toEqual([
    0.25,
    'fadingIn',
    0,
    500,
    250,
    250,
  ]);
});

test('callbacks tell of every state after the writes, and an error does not cut a step short', () => {
  const log = [];
  const { hud, world, a, b, eid, x } = createHud({
    onStateChange: (_world, state) => log.push(`${state} ${Visibility.opacity[b]}`),
    onItemStateChange: (_world, item, state) => item === a && log.push(state),
  });
  const fail = () => {
    throw new Error('from a tween');
  };
  hud.show();
  tween(world, eid, x, { to: 1, onComplete: fail });
  expect(() => animationSystem(world, 1000)).toThrow('from a tween');
  expect(log).toEqual(['fadingIn', 'fadingIn 0', 'visible', 'visible 1']);
});

test.skipIf(isOldBitecs)('a versioned id fades at its index', () => {
  const index = bitecs.createEntityIndex(bitecs.withVersioning(8));
  const { world, eid, spawn, kill } = createGame({ world: bitecs.createWorld(index) });
  const hud = createFadeGroup(world);
  kill(eid);
  hud.add(spawn());
  hud.show();
  visibilitySystem(world, 125);
  expect(look(eid)).toEqual([0.5, 1]);
});

test('bad input is refused by name, and nothing changes', () => {
  const { hud, world, eid, a, b, kill, has } = createHud();
  kill(b);
  for (const method of [
    'showItem',
    'hideItem',
    'hideAndRemoveItem',
    'setItemThatShallBeShown',
    'itemState',
    'finished',
  ]) {
    for (const stranger of [eid, b])
      expect(() => hud[method](stranger)).toThrow(
        `fadeGroup.${method}: eid must be an item of this group, got ${stranger}.`,
      );
  }
  expect(() => hud.add(b)).toThrow(/fadeGroup.add: eid must be an entity that exists/);
  expect(() => hud.show({ immediatly: true })).toThrow(/Did you mean 'immediate'/);
  expect(() => hud.setVisible()).toThrow(/fadeGroup.setVisible: visible must be true or false/);
  expect(() => hud.setDuration(-1)).toThrow(/fadeGroup.setDuration: ms/);
  expect(() => hud.setEase('lnear')).toThrow(/fadeGroup.setEase: ease: unknown easing/);
  expect(() => createFadeGroup(world, { stagger: NaN })).toThrow(/createFadeGroup: stagger/);
  expect(() => createFadeGroup(world, { transition: track([], { to: 1, loops: Infinity }) })).toThrow(
    /length of transition must be finite/,
  );
  expect(() => createFadeGroup(world, { into: { opacity: new Float32Array(0) } }).add(eid)).toThrow(/too short/);
  expect(() => createFadeGroup(world, { transition: () => 5 }).add(eid)).toThrow(
    /fadeGroup.add: transition must be a clip/,
  );
  expect(() => setChannelScale(world, 'menu', -1)).toThrow(/setChannelScale: scale/);
  expect([hud.items(), hud.state(), has(eid, Visibility)]).toEqual([[a], 'hidden', false]);
  hud.destroy();
  expect(() => hud.show()).toThrow(/has been destroyed/);
});

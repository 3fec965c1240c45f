/** The inspector, driven by clicks and keys. The page steps its world only when it is told to. */
import { expect, test } from 'vitest';
import { pageOf, useProject } from './project.js';

const open = useProject(
  pageOf(
    'game',
    `import { addEntity, createWorld, deleteWorld, removeEntity } from 'bitecs';
    import * as bitween from 'bitween';
    import { createInspector } from 'bitween/inspector';
    const world = createWorld();
    const Position = { x: new Float64Array(100_002), y: new Float64Array(100_002) };
    const spawn = () => addEntity(world);
    const step = (ms) => void bitween.animationSystem(world, ms);
    const { stop, ...rest } = bitween;
    Object.assign(globalThis, rest, { world, Position, spawn, step, createInspector, deleteWorld, removeEntity });`,
  ),
);

async function start(program) {
  const page = await open('game');
  await page.evaluate(`${program}; globalThis.inspector ??= createInspector(world, { components: { Position } }); 0`);
  const rows = () =>
    page.$$eval('.bw-entry:not([hidden])', (all) =>
      all.map((row) => [...row.children].map((cell) => cell.textContent)),
    );
  return { page, rows, run: (code) => page.evaluate(code), lists: () => expect.poll(rows) };
}

test("it shows layers, weights and a blend's shares", async () => {
  const { page, lists } = await start(`
    const [a, clip] = [spawn(), track(Position.x, { to: 100, duration: 100 })];
    Position.y[a] = 1;
    play(world, a, blend([0, 4].map((at) => ({ at, clip })), { by: Position.y }));
    play(world, a, clip, { slot: 'arms', layer: 2, weight: 0.5, crossFade: 80 });
    step(40)`);
  await lists().toEqual([
    ['#1', 'blend', 'Position.x', '40 / ∞'],
    ['#1', 'tween, layer 2, 25%', 'Position.x', '40 / 100'],
  ]);
  await page.click('.bw-entry >> nth=0');
  await expect.poll(() => page.textContent('.bw-panel')).toContain('75% at 0 · 25% at 4');
});

test('it names a follower', async () => {
  const { lists } = await start(`
    play(world, spawn(), follow(Position.x, { goal: Position.y, halfLife: 50 }));
    step(40)`);
  await lists().toEqual([['#1', 'follow', 'Position.x', '40 / ∞']]);
});

test('it lists tweens, groups, timelines and fades, follows them, and filters by entity', async () => {
  const { page, run, lists } = await start(`
    const [a, b] = [spawn(), spawn()];
    tween(world, a, Position, { to: { x: 100 }, duration: 100 });
    play(world, b, sequence([track(Position, { to: 1, duration: 1000 })]));
    createTimeline(world).move(a, Position.y, 5, { duration: 500 });
    const hud = createFadeGroup(world);
    hud.add(b);
    hud.show();
    play(world, NO_ENTITY, wait(2000));
    step(40)`);
  const all = [
    ['#1', 'tween', 'Position.x', '40 / 100'],
    ['#2', 'sequence', 'Position.x, Position.y', '40 / 1,000'],
    ['#1', 'timeline', 'Position.y', '40 / 500'],
    ['world', 'wait', '', '40 / 2,000'],
    ['#2', 'fade', 'Visibility.opacity', ''],
  ];
  await lists().toEqual(all);
  for (const [text, expected] of [
    ['2', [all[1], all[4]]],
    ['world', [all[3]]],
    ['77', []],
    ['hero', []],
  ]) {
    await page.getByLabel('Entity').fill(text);
    await lists().toEqual(expected);
  }
  await page.getByLabel('Entity').fill('');
  await page.click('.bw-entry >> nth=0');
  await run('removeEntity(world, 1); step(1000)');
  await lists().toEqual([['world', 'wait', '', '1,040 / 2,000']]);
  expect(await page.getByLabel('Time').isVisible()).toBe(false);
  await run('deleteWorld(world)');
  await expect.poll(() => page.locator('.bw-panel').count()).toBe(0);
});

test("it draws a sequence's children as bars, and pauses, scrubs and slows it", async () => {
  const { page, run } = await start(`
    const move = (to) => track(Position.x, { to, duration: 250 });
    globalThis.calls = 0;
    const clip = sequence([move(250), label('turn'), wait(250), parallel([move(0)]), call(() => calls++), wait(250)], { delay: 100 });
    globalThis.handle = play(world, spawn(), clip)`);
  await page.click('.bw-entry');
  const bars = await page.$$eval('.bw-lane', (lanes) =>
    lanes.map((lane) => {
      const [whole, bar] = [lane, lane.firstChild].map((each) => each.getBoundingClientRect());
      return [
        lane.textContent,
        ...[bar.left, bar.right].map((x) => Math.round((20 * (x - whole.left)) / whole.width) / 20),
      ];
    }),
  );
  expect(bars).toEqual([
    ['turn', 0.25, 0.25],
    ['Position.x', 0, 0.25],
    ['parallel', 0.5, 0.75],
    ['Position.x', 0.5, 0.75],
    ['call', 0.75, 0.75],
  ]);

  const status = () => run('[Position.x[1], inspect(world, handle)?.state, calls]');
  await page.getByRole('button', { name: 'Pause', exact: true }).click();
  await run('step(500)');
  expect(await status()).toEqual([0, 'paused', 0]);
  for (const [time, x] of [
    ['1000', 0],
    ['600', 150],
    ['100', 100],
  ]) {
    await page.getByLabel('Time').fill(time);
    expect(await status()).toEqual([x, 'paused', 0]);
  }
  await page.getByLabel('Speed', { exact: true }).fill('0.25');
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  await run('step(100)');
  expect(await status()).toEqual([125, 'running', 0]);
});

test('it scrubs an endless tween within its pass', async () => {
  const { page, run } = await start(
    `tween(world, spawn(), Position.x, { to: 100, duration: 100, delay: 7, loops: Infinity }); step(330)`,
  );
  await page.click('.bw-entry');
  for (const time of [60, 100, 0]) {
    await page.getByLabel('Time').fill(`${time}`);
    expect(await run('Position.x[1]')).toBeCloseTo(time, 4);
  }
  expect(await page.textContent('.bw-panel')).toContain('pass 4 of ∞');
});

test('it pauses, slows and scrubs one channel, and leaves the others', async () => {
  const { page, run } = await start(`
    for (const channel of ['default', 'ui']) tween(world, spawn(), Position.x, { to: 1000, duration: 1000, channel })`);
  const after = (ms) => run(`step(${ms}); [Position.x[1], Position.x[2]]`);
  await page.getByLabel('Speed of ui').fill('0.5');
  expect(await after(100)).toEqual([100, 50]);
  await page.getByLabel('Pause or play ui').click();
  expect(await after(100)).toEqual([200, 50]);
  await page.getByLabel('Scrub ui').fill('300');
  await page.getByLabel('Scrub ui').fill('-100');
  expect(await after(0)).toEqual([200, 250]);
  await page.getByLabel('Pause or play ui').click();
  expect(await after(100)).toEqual([300, 300]);
});

test("a game's names stay text", async () => {
  const name = '<img src=x onerror=alert(1)>';
  const { page } = await start(`
    const name = ${JSON.stringify(name)};
    const eid = spawn();
    const parent = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).appendChild(document.createElement('main'));
    play(world, eid, sequence([label(name), track(Position.x, { to: 1, entity: name })]), { channel: name, cast: { [name]: eid } });
    globalThis.inspector = createInspector(world, { components: { [name]: Position }, parent })`);
  await page.click('main .bw-entry');
  // In the list, the title, the label, the role, the bar and the channel.
  expect((await page.textContent('main')).split(name)).toHaveLength(7);
  expect(await page.locator('img').count()).toBe(0);
  expect(await page.$eval('.bw-panel', (panel) => getComputedStyle(panel).display)).toBe('flex');
});

test('with 100,000 animations, and a sequence of as many steps, it shows a page at a time', async () => {
  const { page, rows, run } = await start(`
    const clip = track(Position, { to: 1, loops: Infinity });
    play(world, spawn(), sequence(new Array(100_000).fill(track(Position, { to: 1 }))));
    for (let i = 1; i < 100_000; i++) play(world, spawn(), clip)`);
  await page.click('.bw-entry >> nth=0');
  expect(await page.textContent('.bw-panel')).toMatch(/100,000 animating.*and 99,800 more/);
  expect(await page.locator('.bw-panel *').count()).toBeLessThan(1000);
  await page.getByLabel('Next page').click();
  expect((await rows()).map(([eid]) => eid)).toEqual(Array.from({ length: 50 }, (_, i) => `#${51 + i}`));
  await page.getByLabel('Entity').fill('99999');
  expect((await rows()).map(([eid]) => eid)).toEqual(['#99999']);
  await run('inspector.destroy()');
  expect(await page.locator('.bw-panel').count()).toBe(0);
});

test.each([
  ['world, { parent: "body" }', /parent must be an element/],
  ['world, { components: [] }', /components must be an object/],
  ['world, { component: {} }', /Did you mean 'components'/],
  ['{}', /createInspector: world/],
])('createInspector(%s) is refused', async (given, message) => {
  const page = await open('game');
  await expect(page.evaluate(`createInspector(${given})`)).rejects.toThrow(message);
  expect(await page.locator('.bw-panel').count()).toBe(0);
});

test.each([240, 320, 460])('nothing is cut off in a panel that is %i pixels wide', async (width) => {
  const { page, lists } = await start(`
    const parent = document.body.appendChild(document.createElement('div'));
    parent.style.width = '${width}px';
    const [a, options] = [spawn(), { channel: 'the-pause-menu', layer: 2, weight: 0.5 }];
    const slide = track(Position, { to: 100, duration: 123456 });
    const named = sequence([label('when the hero has reached the castle door'), slide], { loops: 1000 });
    play(world, a, named, { ...options, direction: 'backward' });
    const points = [[0, 0], [0, 100], [100, 0], [100, 100]].map((at) => ({ at, clip: slide }));
    Position.x[a + 1] = Position.y[a + 1] = 40;
    play(world, spawn(), blend(points, { by: Position }), options);
    step(40);
    globalThis.inspector = createInspector(world, { components: { Position }, parent })`);
  await lists().toHaveLength(2);
  for (const row of [0, 1]) {
    await page.click(`.bw-entry >> nth=${row}`);
    await page.waitForSelector('.bw-lane, .bw-section:has-text("% at")');
    const cut = await page.$$eval('.bw-panel, .bw-panel *', (all) =>
      all
        .filter((each) => each.scrollWidth > each.clientWidth + 1 && each.clientWidth > 0)
        .map((each) => each.className),
    );
    expect(cut).toEqual([]);
  }
});

/** The built manual, as a reader meets it. */
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkFit, checkLinks, DESKTOP, PHONE, useGallery } from './gallery.js';

const open = useGallery();
const patiently = { timeout: 30_000 };
const read = (name) => readFileSync(`docs/${name}.md`, 'utf8');
const NAMES = readdirSync('docs').flatMap((file) => /(.*)\.md$/.exec(file)?.[1] ?? []);
const WITH_DEMOS = NAMES.filter((name) => read(name).includes('<!-- demo'));
const still = { device: { viewport: DESKTOP, reducedMotion: 'reduce' } };

const goTo = (page, name) => page.goto(new URL(`${name}.html`, page.url()).href);
const pictureIn = (demo) => demo.locator('canvas[aria-label]').evaluate((canvas) => canvas.toDataURL());
const afterFrames = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 6; frame++) await new Promise(requestAnimationFrame);
  });

/** The lines of code that overflow their block, or have had to wrap. */
const findLongLines = (lines) =>
  lines
    .filter((line) => {
      const boxes = [...line.getClientRects()];
      return boxes.some(
        ({ top, right }) => top > boxes[0].top + 8 || right > line.closest('pre').getBoundingClientRect().right,
      );
    })
    .map((line) => line.textContent);

test('every page fits a desktop and a phone, and its links lead somewhere', () =>
  open(
    'docs/index.html',
    async (page) => {
      for (const name of ['index', 'credits', ...NAMES]) {
        await goTo(page, name);
        // Any error in taking over the server's HTML has been logged by then.
        await page.waitForFunction("document.querySelector('#app').__vue_app__");
        await checkFit(page);
        expect(await page.locator(`.VPSidebar a[href$="${name}.html"]`).count(), name).toBe(+NAMES.includes(name));
        expect(await page.$$eval('pre .line', findLongLines), name).toEqual([]);
        expect(
          await page.$$eval('table', (all) => all.filter((each) => each.scrollWidth > each.clientWidth + 1).length),
          name,
        ).toBe(0);
        await checkLinks(page);
        await page.setViewportSize(PHONE);
        await checkFit(page);
        await page.setViewportSize(DESKTOP);
      }
    },
    still,
  ));

test('each demo shows its code, stands still under reduced motion, and moves when it is replayed', () =>
  open(
    'docs/index.html',
    async (page) => {
      expect(WITH_DEMOS.length).toBeGreaterThanOrEqual(10);
      for (const name of WITH_DEMOS) {
        await goTo(page, name);
        for (const [, id, code] of read(name).matchAll(/<!-- demo: (.*?) -->\n```ts\n(.*?)\n```/gs)) {
          const demo = page.locator(`[data-demo=${id}]`);
          await demo.scrollIntoViewIfNeeded();
          expect(await demo.locator('pre').textContent()).toBe(code);
          const poster = await pictureIn(demo);
          await afterFrames(page);
          expect((await pictureIn(demo)) === poster, id).toBe(true);
          await demo.getByText('Replay').click();
          const first = await pictureIn(demo);
          expect(first === poster, id).toBe(false);
          await expect.poll(async () => (await pictureIn(demo)) === first, patiently).toBe(false);
        }
      }
    },
    still,
  ));

test('a demo plays by itself, can be paused, and goes on after a move to another page', () =>
  open('docs/springs.html', async (page) => {
    const demo = page.locator('.demo');
    async function expectMotion() {
      await demo.scrollIntoViewIfNeeded();
      const before = await pictureIn(demo);
      await expect.poll(async () => (await pictureIn(demo)) === before, patiently).toBe(false);
    }
    await expectMotion();
    await page.click('.vp-doc a[href*=following]');
    await page.waitForSelector('[data-demo=following]');
    await expectMotion();
    await demo.getByText('Pause').click();
    const paused = await pictureIn(demo);
    await afterFrames(page);
    expect((await pictureIn(demo)) === paused).toBe(true);
  }));

test('the easing page draws any curve, and says what is wrong with a bad one', () =>
  open(
    'docs/easing.html',
    async (page) => {
      const demo = page.locator('[data-demo=curves]');
      const pictures = new Set([await pictureIn(demo)]);
      await demo.locator('select').selectOption('inOutBack');
      pictures.add(await pictureIn(demo));
      for (const curve of ['steps(5)', '{ "type": "outBack", "overshoot": 4 }']) {
        await demo.locator('input').fill(curve);
        pictures.add(await pictureIn(demo));
      }
      expect([pictures.size, await demo.locator('output').textContent()]).toEqual([4, '']);
      await demo.locator('input').fill('<b>outBounse');
      expect(await demo.locator('output').textContent()).toContain('<b>outBounse');
    },
    still,
  ));

test.each([
  ['hitStop', 'feel.html#hit-stop'],
  ['camera', 'recipes.html#a-camera-that-pans-follows-and-shakes'],
])('search finds %s', (word, place) =>
  open('docs/choosing.html', async (page) => {
    await page.click('.VPNavBarSearch button');
    await page.fill('#localsearch-input', word);
    await page.click(`.result[href$="${place}"]`);
    await page.waitForURL(`**/docs/${place}`);
  }),
);

test('code can be copied, and the gallery is a click away', () =>
  open(
    'docs/tweens.html',
    async (page) => {
      await page.waitForSelector('canvas[aria-label]');
      await page.locator('button.copy').nth(1).dispatchEvent('click');
      await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toBe('animationSystem(world, deltaMs);');
      await page.click('.VPNavBarMenu >> text=Gallery');
      await page.waitForSelector('.cards');
    },
    { device: { viewport: DESKTOP, permissions: ['clipboard-read', 'clipboard-write'] } },
  ));

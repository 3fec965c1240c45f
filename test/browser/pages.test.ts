/** Every page of the built gallery, as a visitor meets it. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PAGES } from '../../examples/site/pages.js';
import { brightness, checkFit, checkLinks, DESKTOP, PHONE, useGallery } from './gallery.js';

const open = useGallery();
const patiently = { timeout: 60_000 };

async function checkMenu(page) {
  const folds = page.viewportSize().width === PHONE.width;
  if (folds) await page.click('nav summary');
  const boxes = await page.$$eval('nav a', (all) =>
    all.flatMap((link) => (link.checkVisibility() ? link.getBoundingClientRect().toJSON() : [])),
  );
  expect(boxes).toHaveLength(PAGES.length + 1);
  expect(boxes.filter(({ left, right }) => left < 0 || right > page.viewportSize().width)).toEqual([]);
  if (folds) await page.click('nav summary');
}

async function checkStageAndInspector(page) {
  await page.locator('canvas').scrollIntoViewIfNeeded();
  await expect.poll(async () => new Set(await brightness(page)).size, patiently).toBeGreaterThan(5);
  await checkFit(page);
  await page.click('#inspect');
  await expect.poll(() => page.textContent('.bw-panel'), patiently).toMatch(/\d animating/);
  await checkFit(page);
  await page.click('#inspect');
  await expect.poll(() => page.locator('.bw-panel').count(), patiently).toBe(0);
}

test.each(PAGES)(
  '$title shows its source, and draws, fits and opens the inspector at both widths',
  ({ name, sources, manual }) =>
    open(
      `${name}.html`,
      async (page) => {
        const files = sources.map((path) => readFileSync(`examples/${path}`, 'utf8').trimEnd());
        expect(await page.locator('#source code').allTextContents()).toEqual(files);
        expect(await page.locator('#source .hljs-keyword').count()).toBeGreaterThan(5);
        expect(await page.getAttribute('#source h2 a', 'href')).toBe(`docs/${manual}.html`);
        await checkLinks(page);
        for (const size of [PHONE, DESKTOP]) {
          await page.setViewportSize(size);
          await checkMenu(page);
          await checkStageAndInspector(page);
        }
        expect(
          await page.$$eval('pre', (all) => all.filter((each) => each.scrollWidth > each.clientWidth).length),
        ).toBe(0);
      },
      {
        // The layout is the same at half the resolution, and a frame costs a quarter.
        device: { viewport: PHONE, isMobile: true, hasTouch: true, deviceScaleFactor: 0.5 },
        // The morphs are of flat colours, so it is their edges that give the shades that are counted.
        isSmooth: name === 'morphs',
      },
    ),
);

test('each card has a picture', () =>
  open('index.html', async (page) => {
    await page.locator('.cards > a').last().scrollIntoViewIfNeeded();
    const widths = () => page.$$eval('.cards > a > img', (all) => all.map((each) => each.naturalWidth));
    await expect.poll(widths, patiently).toEqual(PAGES.slice(1).map(() => 480));
  }));

test('the spring is tuned by its sliders, and goes to a click', () =>
  open('springs.html', async (page) => {
    await page.fill('#bounce', '0.6');
    expect(await page.textContent('#line')).toBe('{ duration: 800, bounce: 0.6 }');
    await page.click('canvas');
    await expect.poll(() => page.textContent('#place'), patiently).toMatch(/^0, 0$/);
  }));

/** Every page of the built gallery, as a visitor meets it. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PAGES } from '../../examples/site/pages.js';
import { brightness, checkLinks, DEVICES, useGallery } from './gallery.js';

const open = useGallery();
const patiently = { timeout: 60_000 };

describe.each(Object.keys(DEVICES))('on a %s', (size) => {
  const device = DEVICES[size];
  const fits = async (page) =>
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(device.viewport.width);

  async function checkMenu(page) {
    if (size === 'phone') await page.click('nav summary');
    const links = await page.locator('nav a:visible').all();
    expect(links).toHaveLength(PAGES.length + 1);
    for (const { x, width } of await Promise.all(links.map((link) => link.boundingBox())))
      expect(x >= 0 && x + width <= device.viewport.width).toBe(true);
    if (size === 'phone') await page.click('nav summary');
  }

  test.each(PAGES)('$title draws, fits, shows its source and opens the inspector', ({ name, sources, manual }) =>
    open(
      `${name}.html`,
      async (page) => {
        await checkMenu(page);
        await page.locator('canvas').scrollIntoViewIfNeeded();
        await expect.poll(async () => new Set(await brightness(page)).size, patiently).toBeGreaterThan(5);
        const files = sources.map((path) => readFileSync(`examples/${path}`, 'utf8').trimEnd());
        expect(await page.locator('#source code').allTextContents()).toEqual(files);
        expect(await page.locator('#source .hljs-keyword').count()).toBeGreaterThan(5);
        await fits(page);

        await page.click('#inspect');
        await expect.poll(() => page.textContent('.bw-panel'), patiently).toMatch(/\d animating/);
        await fits(page);
        await page.click('#inspect');
        await expect.poll(() => page.locator('.bw-panel').count(), patiently).toBe(0);

        expect(await page.getAttribute('#source h2 a', 'href')).toBe(`docs/${manual}.html`);
        await checkLinks(page);
      },
      // The morphs are of flat colours, so it is their edges that give the shades counted above.
      { device, isSmooth: name === 'morphs' },
    ),
  );
});

test('each card has a picture', () =>
  open('index.html', async (page) => {
    await page.locator('.cards > a').last().scrollIntoViewIfNeeded();
    const widths = () => page.$$eval('.cards > a > img', (all) => all.map((each) => each.naturalWidth));
    await expect.poll(widths, patiently).toEqual(PAGES.slice(1).map(() => 480));
  }));

test('the spring is tuned by its sliders, and goes to a click', () =>
  open('springs.html', async (page) => {
    await page.fill('#bounce', '0.6');
    expect(await page.textContent('#line')).toBe('spring: { duration: 800, bounce: 0.6 }');
    await page.click('canvas');
    await expect.poll(() => page.textContent('#place'), patiently).toMatch(/^0, 0$/);
  }));

/** Every page of the built site, as a visitor meets it. */
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PAGES } from '../../examples/site/pages.js';
import { brightness, useGallery } from './gallery.js';

const open = useGallery();
const patiently = { timeout: 60_000 };
const DEVICES = {
  desktop: { viewport: { width: 1280, height: 800 } },
  phone: { viewport: { width: 360, height: 640 }, isMobile: true, hasTouch: true },
};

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

        await page.click('#source h2 a');
        expect(`# ${await page.textContent('h1')}`).toBe(readFileSync(`docs/${manual}.md`, 'utf8').split('\n')[0]);
      },
      // The morphs are of flat colours, so it is their edges that give the shades counted above.
      { device, isSmooth: name === 'morphs' },
    ),
  );

  test('every page of the manual fits, and its links lead somewhere', () =>
    open(
      'docs/index.html',
      async (page) => {
        const names = readdirSync('docs').flatMap((file) => /(.*)\.md$/.exec(file)?.[1] ?? []);
        const links = new Set();
        for (const name of ['index', ...names]) {
          await page.goto(new URL(`${name}.html`, page.url()).href);
          await fits(page);
          for (const link of await page.$$eval('a, img', (all) => all.map((each) => each.href ?? each.src)))
            links.add(link);
        }
        await checkMenu(page);
        for (const link of [...links].filter((each) => each.startsWith(new URL(page.url()).origin))) {
          const response = await page.request.get(link);
          expect(response.status(), link).toBe(200);
          if (link.includes('#')) expect(await response.text(), link).toContain(`id="${link.split('#')[1]}"`);
        }
      },
      { device },
    ));
});

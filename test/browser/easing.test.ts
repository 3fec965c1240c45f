import { easing } from 'bitween/easing';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../../examples/easing/catalogue.js';
import { litPixels, newlyLit, useGallery } from './gallery.js';

const open = useGallery();
/** What the page's line means, as part of a tween's spec. */
const specOn = async (page) => easing(new Function(`return { ${await page.textContent('#spec')} }`)().ease).spec;

test('a curve can be picked and tuned, and the sprite follows it', () =>
  open('easing.html', async (page) => {
    await page.click('button[name=outBounce]');
    await page.fill('input[name=amplitude]', '0.5');
    expect(await specOn(page)).toEqual({ type: 'outBounce', amplitude: 0.5 });
    const before = await litPixels(page);
    await expect.poll(async () => newlyLit(before, await litPixels(page)), { timeout: 30_000 }).toBeGreaterThan(0.5);
  }));

test('every curve gives a line that is that curve', () =>
  open('easing.html', async (page) => {
    expect(await page.textContent('#spec')).toBe("ease: 'outElastic'");
    for (const { spec } of CATALOGUE) {
      await page.dispatchEvent(`button[name=${spec.type}]`, 'click');
      expect(await specOn(page)).toEqual(spec);
    }
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await page.click('#copy');
    await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toBe(await page.textContent('#spec'));
  }));

test('dragging a handle draws a Bézier', () =>
  open('easing.html', async (page) => {
    const box = await page.locator('#editor rect').boundingBox();
    await page.hover('#handle-0');
    await page.mouse.down();
    await page.mouse.move(box.x + 0.25 * box.width, box.y + 0.5 * box.height);
    await page.mouse.up();
    expect(await specOn(page)).toEqual({ type: 'cubicBezier', points: [0.25, 0.5, 0.4, 1] });
  }));

test("the manual's chart is an SVG that a browser can read, and is up to date with the catalogue", () =>
  open('easing.html', async (page) => {
    const { readFileSync } = await import('node:fs');
    const titles = (text) =>
      [...new DOMParser().parseFromString(text, 'image/svg+xml').querySelectorAll('title')].map(
        (title) => title.textContent,
      );
    const charted = await page.evaluate(titles, readFileSync('docs/images/curves.svg', 'utf8'));
    expect(charted).toEqual(await page.locator('#curves title').allTextContents());
    expect(charted).toHaveLength(75);
  }));

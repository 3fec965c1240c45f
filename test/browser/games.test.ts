import { describe, expect, test } from 'vitest';
import { brightness, useGallery } from './gallery.js';

const openPage = useGallery();
// At full resolution and with no GPU, the games would run in slow motion.
const device = { viewport: { width: 900, height: 640 }, deviceScaleFactor: 0.5 };
const open = (path, visit) => openPage(path, visit, { device });
const patiently = { timeout: 90_000 };
const numberIn = async (page, id) => Number(await page.textContent(`#${id}`));
const reaches = (page, id, least) => expect.poll(() => numberIn(page, id), patiently).toBeGreaterThanOrEqual(least);

const [SHIP, BASKET] = [0x5e + 0xe6 + 0xd0, 0xd9 + 0xa0 + 0x66];

/** The mean x of the player's colour in the lowest sixth of the canvas, as a share of its width. */
async function playerPlace(page, color) {
  const { width, height } = await page.locator('canvas').boundingBox();
  const low = (await brightness(page)).flatMap((sum, pixel) =>
    sum === color && pixel / width > (5 / 6) * height ? pixel : [],
  );
  return low.reduce((sum, pixel) => sum + (pixel % width), 0) / low.length / width;
}

describe.each([
  ['with', ''],
  ['without', '?plain'],
])('%s bitween', (_how, search) => {
  async function checkScene(page) {
    const before = await brightness(page);
    const countChanged = async () => (await brightness(page)).filter((sum, i) => Math.abs(sum - before[i]) > 60).length;
    await expect.poll(countChanged, patiently).toBeGreaterThan(2000);
    const [spawned, alive, animations] = await page.evaluate(() =>
      ['spawned', 'alive', 'animations'].map((id) => Number(document.getElementById(id).textContent)),
    );
    expect(spawned - alive).toBeGreaterThan(10);
    // Nothing outlives its entity, so there are never many more animations than entities.
    expect(animations).toBeLessThanOrEqual(2 * alive + 5);
    if (search === '') await reaches(page, 'animations', 2);
    const scripts = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect(scripts.some((name) => name.includes('juice'))).toBe(search === '');

    for (const isOn of [true, false, true]) {
      await page.setChecked('#juice', isOn);
      await reaches(page, 'spawned', (await numberIn(page, 'spawned')) + 6);
      if (isOn) await reaches(page, 'animations', 2);
      else expect(await numberIn(page, 'animations')).toBe(0);
    }
  }

  test('the shooter can be played, on bitECS 0.3', () =>
    open(`shooter.html${search}`, async (page) => {
      await page.keyboard.down('ArrowLeft');
      await expect.poll(() => playerPlace(page, SHIP), patiently).toBeLessThan(0.2);
      await page.keyboard.up('ArrowLeft');
      expect(await numberIn(page, 'score')).toBe(0);
      await page.locator('canvas').hover();
      await page.mouse.down();
      await reaches(page, 'score', 40);
      await reaches(page, 'breaches', 1);
      await checkScene(page);
    }));

  test('the orchard can be played, on bitECS 0.4', () =>
    open(`orchard.html${search}`, async (page) => {
      await page.keyboard.down('ArrowRight');
      await expect.poll(() => playerPlace(page, BASKET), patiently).toBeGreaterThan(0.75);
      await page.keyboard.up('ArrowRight');
      await page.locator('canvas').hover();
      await reaches(page, 'catches', 3);
      await reaches(page, 'spawned', 35);
      await checkScene(page);
    }));
});

import { expect, test } from 'vitest';
import { brightness, useGallery } from './gallery.js';

const open = useGallery();
const patiently = { timeout: 60_000 };
const shows = (page, id) => expect.poll(() => page.textContent(id), patiently);

/** Where a point of the scene, which fits 760 by 600 into the canvas, lies on the canvas and on the page. */
async function locate(page, x, y) {
  const box = await page.locator('canvas').boundingBox();
  const scale = Math.min(box.width / 760, box.height / 600);
  const [across, down] = [box.width / 2 + x * scale, box.height / 2 + y * scale].map(Math.round);
  return { pixel: down * Math.round(box.width) + across, onPage: [box.x + across, box.y + down] };
}

test('the panel is half faded, gone, and back', () =>
  open('inventory.html', async (page) => {
    const { pixel } = await locate(page, -290, -185);
    const read = async () => (await brightness(page))[pixel];
    const [background, panel] = [0x08 + 0x0b + 0x16, 0x22 + 0x2b + 0x52];
    await expect.poll(read, patiently).toBe(panel);

    await page.fill('#duration', '3000');
    await page.click('#toggle');
    // The page stops its own channel, so that no slow round trip can miss the moment.
    await page.waitForFunction(() => {
      if (Number(document.querySelector('#opacity').textContent) > 0.55) return false;
      return Object.assign(document.querySelector('#speed'), { value: 0 }).dispatchEvent(new Event('input'));
    });
    const half = await read();
    const opacity = Number(await page.textContent('#opacity'));
    expect(opacity).toBeGreaterThan(0.3);
    expect(Math.abs(half - (background + opacity * (panel - background)))).toBeLessThan(4);

    await page.fill('#speed', '1');
    await shows(page, '#state').toBe('hidden');
    expect(new Set(await brightness(page))).toEqual(new Set([background]));
    await page.click('#toggle');
    await expect.poll(read, patiently).toBe(panel);
  }));

test('a hover button makes a toast that removes itself, and cannot be clicked while hidden', () =>
  open('inventory.html', async (page) => {
    const button = await locate(page, -225 - 30, -50 + 44);
    await shows(page, '#state').toBe('visible');
    await page.mouse.move(...(await locate(page, -225, -80)).onPage, { steps: 3 });
    await expect.poll(async () => (await brightness(page))[button.pixel], patiently).toBe(0x5e + 0xe6 + 0xd0);
    await page.mouse.click(...button.onPage);
    await shows(page, '#toasts').toBe('1');
    await shows(page, '#toasts').toBe('0');

    await page.dispatchEvent('#toggle', 'click');
    await shows(page, '#state').toBe('hidden');
    await page.mouse.click(...button.onPage);
    await page.waitForTimeout(300);
    expect(await page.textContent('#toasts')).toBe('0');
  }));

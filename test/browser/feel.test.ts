import { expect, test } from 'vitest';
import { brightness, useGallery } from './gallery.js';

const open = useGallery();
const patiently = { timeout: 60_000 };
const numberIn = async (page, id) => Number(await page.textContent(id));

test('a hit shakes the camera, and leaves the picture exactly as it was', () =>
  open('feel.html', async (page) => {
    await expect.poll(() => numberIn(page, '#hits'), patiently).toBe(1);
    const look = async () => (await brightness(page)).join();
    let atRest;
    const hasSettled = async () => {
      const before = atRest;
      atRest = await look();
      return atRest === before;
    };
    await expect.poll(hasSettled, { ...patiently, interval: 700 }).toBe(true);

    // The page stops its own clocks, so that no slow round trip can miss the moment.
    await page.evaluate(() => {
      const stopIfShaken = () => {
        if (document.querySelector('#camera').textContent === '0, 0') requestAnimationFrame(stopIfShaken);
        else Object.assign(document.querySelector('#speed'), { value: 0 }).dispatchEvent(new Event('input'));
      };
      stopIfShaken();
    });
    await page.click('#hit');
    await expect.poll(() => page.inputValue('#speed'), patiently).toBe('0');
    expect((await look()) === atRest).toBe(false);
    await page.fill('#speed', '1');
    await expect.poll(async () => (await look()) === atRest, patiently).toBe(true);
    expect(await page.textContent('#camera')).toBe('0, 0');
  }));

test('a rewound scene plays again, bit for bit', () =>
  open('rewind.html', async (page) => {
    await expect.poll(() => numberIn(page, '#tick'), patiently).toBeGreaterThan(250);
    await page.fill('#back', '230');
    await expect.poll(() => numberIn(page, '#replayed'), patiently).toBe(230);
    await page.click('#rewind');
    await expect.poll(() => numberIn(page, '#replayed'), patiently).toBe(350);
    expect(await numberIn(page, '#differed')).toBe(0);
  }));

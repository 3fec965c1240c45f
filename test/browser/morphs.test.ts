import { expect, test } from 'vitest';
import { brightness, useGallery } from './gallery.js';

const open = useGallery();
const patiently = { timeout: 60_000 };
const [FEATURES, SHAPE] = [0x2a + 0x1c + 0x3d, 0x5e + 0xe6 + 0xd0];

test.each([undefined, "script-src 'self'"])('the meshes change shape on screen (policy: %s)', (policy) =>
  open(
    'morphs.html',
    async (page) => {
      const area = async (color) => (await brightness(page)).filter((sum) => sum === color).length;
      await page.fill('#smile', '0');
      await page.waitForTimeout(1000);
      const [neutral, first] = [await area(FEATURES), await area(SHAPE)];
      expect(Math.min(neutral, first)).toBeGreaterThan(1000);
      await page.fill('#surprise', '1');
      await expect.poll(() => area(FEATURES), patiently).toBeGreaterThan(1.5 * neutral);
      await expect.poll(async () => Math.abs((await area(SHAPE)) / first - 1), patiently).toBeGreaterThan(0.15);
    },
    { policy },
  ),
);

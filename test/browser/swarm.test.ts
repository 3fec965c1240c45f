import { expect, test } from 'vitest';
import { litPixels, newlyLit, useGallery } from './gallery.js';

const open = useGallery();
const patiently = { timeout: 60_000 };

test.each([
  ['WebAssembly SIMD', undefined],
  ['JavaScript', "script-src 'self'"],
])('the swarm moves on the %s kernel (policy: %s)', (kernel, policy) =>
  open(
    '',
    async (page) => {
      await expect.poll(() => page.textContent('#kernel'), patiently).toBe(kernel);
      expect(await page.textContent('#count')).toBe('30,000');
      const before = await litPixels(page);
      expect(before.size).toBeGreaterThan(5000);
      await expect.poll(async () => newlyLit(before, await litPixels(page)), patiently).toBeGreaterThan(0.4);
      expect(Number(await page.textContent('#system-time'))).toBeGreaterThan(0);
    },
    { policy },
  ),
);

test('the slider grows and shrinks the swarm, whatever the easing', () =>
  open('', async (page) => {
    await page.selectOption('#ease', 'outElastic');
    for (const size of [100_000, 1000]) {
      await page.fill('#size', `${size}`);
      await expect.poll(() => page.textContent('#count'), patiently).toBe(size.toLocaleString('en'));
    }
  }));

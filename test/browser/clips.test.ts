import { expect, test } from 'vitest';
import { litPixels, newlyLit, useGallery } from './gallery.js';

const open = useGallery();
const shows = (page, id) => expect.poll(() => page.textContent(id), { timeout: 60_000 });

test('the cutscene looks the same at a time whichever way it is scrubbed to, and plays back to its start', () =>
  open('cutscene.html', async (page) => {
    const scrubTo = async (ms) => {
      await page.fill('#time', `${ms}`);
      await shows(page, '#time-value').toBe(`${(ms / 1000).toFixed(2)} s`);
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      return litPixels(page);
    };
    const forward = await scrubTo(3000);
    expect(newlyLit(forward, await scrubTo(5800))).toBeGreaterThan(0.1);
    expect(await scrubTo(3000)).toEqual(forward);

    await page.click('button[name=launch]');
    await page.fill('#speed', '3');
    await page.click('#reverse');
    await shows(page, '#state').toBe('stopped, backward');
    expect([await page.textContent('#cue'), await page.textContent('#time-value')]).toEqual(['all aboard', '0.00 s']);
  }));

test('the knight idles, runs and strikes a dummy, by keys and by buttons', () =>
  open('knight.html', async (page) => {
    await shows(page, '#frame').toBe('idle 2');
    const before = await litPixels(page);
    await page.hover('#right');
    await page.mouse.down();
    await shows(page, '#frame').toMatch(/^run/);
    await expect.poll(async () => newlyLit(before, await litPixels(page)), { timeout: 60_000 }).toBeGreaterThan(0.1);
    await page.waitForTimeout(3000);
    await page.mouse.up();
    // From the wall, he turns and works his way back to the dummy.
    const stepAndStrike = async () => {
      await page.keyboard.press('ArrowLeft', { delay: 100 });
      await page.keyboard.down('Space');
      await shows(page, '#state').toBe('attack');
      await page.keyboard.up('Space');
      await shows(page, '#state').toBe('idle');
      return Number(await page.textContent('#hits'));
    };
    await expect.poll(stepAndStrike, { timeout: 60_000 }).toBeGreaterThan(0);
  }));

test('a wave goes through the crowd, with two clips on each figure while it fades', () =>
  open('crowd.html', async (page) => {
    await shows(page, '#playing').toBe('50');
    await page.fill('#fade', '2000');
    await page.click('#dance');
    await shows(page, '#dancing').toBe('50');
    await expect.poll(async () => Number(await page.textContent('#playing'))).toBeGreaterThan(50);
    await shows(page, '#playing').toBe('50');
    const before = await litPixels(page);
    await page.click('#walk');
    await shows(page, '#dancing').toBe('0');
    expect(newlyLit(before, await litPixels(page))).toBeGreaterThan(0.1);
  }));

test('a flicked or dragged list comes to rest on a row', () =>
  open('flick.html', async (page) => {
    await page.click('#up');
    await shows(page, '#rest').toBe('Level 11');
    await shows(page, '#offset').toBe('10.00');
    await page.mouse.move(300, 450);
    await page.mouse.down();
    await page.mouse.move(300, 270, { steps: 4 });
    await page.mouse.up();
    await shows(page, '#rest').toMatch(/^Level (1[2-9]|[2-6]\d)$/);
    await shows(page, '#offset').toMatch(/\.00$/);
  }));

test("the runner's stride follows its speed, and its wave comes and goes over the run", () =>
  open('runner.html', async (page) => {
    await shows(page, '#stride').toBe('1100 ms');
    await page.fill('#speed', '4.5');
    await shows(page, '#stride').toBe('660 ms');
    await page.fill('#speed', '0');
    await shows(page, '#playing').toBe('1');
    const standing = await litPixels(page);
    await page.click('#wave');
    await expect.poll(async () => newlyLit(standing, await litPixels(page)), { timeout: 60_000 }).toBeGreaterThan(0.05);
    await shows(page, '#playing').toBe('1');
    expect(newlyLit(standing, await litPixels(page))).toBeLessThan(0.05);
  }));

/** The tutorial's finished program, put together from its page just as a reader does. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { brightness } from './gallery.js';
import { useProject } from './project.js';

const tutorial = readFileSync('docs/tutorial.md', 'utf8');
const blocksIn = (language) =>
  [...tutorial.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);

// The last line is the test's own, to see a jump that a slow screenshot could miss.
const watch = 'globalThis.highest = 999; app.ticker.add(() => { highest = Math.min(highest, Position.y[hero]); });';
const open = useProject({ 'index.html': blocksIn('html').join(''), 'main.js': [...blocksIn('js'), watch].join('\n') });

test('the ball slides in and jumps, and the HUD fades in and out', async () => {
  const [BALL, BAR, BACKGROUND] = [0x5e + 0xe6 + 0xd0, 0xf0 + 0x52 + 0x7a, 0x14 + 0x1a + 0x38];
  const page = await open('index');
  const at = (x, y) => expect.poll(async () => (await brightness(page))[640 * y + x], { timeout: 30_000 });
  await at(100, 28).toBe(BAR);
  await at(320, 230).toBe(BALL);
  await at(100, 230).toBe(BACKGROUND);

  await page.click('canvas');
  await expect.poll(() => page.evaluate('highest'), { timeout: 30_000 }).toBeLessThan(150);
  await at(320, 255).toBe(BALL);
  await page.keyboard.press('h');
  await at(100, 28).toBe(BACKGROUND);
});

/** The tutorial, followed word for word in an empty folder, with the packed tarball in place of the clone. */
import { exec, spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';
import { OUTSIDE_ENV } from '../../scripts/outside-env.js';
import { brightness } from './gallery.js';

const tutorial = readFileSync('docs/tutorial.md', 'utf8');
const blocksIn = (language) =>
  [...tutorial.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code).join('\n');

const env = {
  ...OUTSIDE_ENV,
  // Vitest has set it.
  NODE_ENV: undefined,
  NO_COLOR: '1',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
};
const run = async (command, cwd) => (await promisify(exec)(command, { cwd, env })).stdout.trim();

/** Returns the address that Vite prints. */
async function follow() {
  const folder = mkdtempSync(join(tmpdir(), 'bitween-tutorial-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  const tarball = join(folder, await run(`npm pack --silent --ignore-scripts --pack-destination ${folder}`));
  await run(`set -e\n${blocksIn('sh').replace('git+file:///path/to/bitween', tarball)}`, folder);
  const cwd = join(folder, 'hello');
  // The last line is the test's own, to see a jump that a slow screenshot could miss.
  const watch = 'globalThis.highest = 999; app.ticker.add(() => { highest = Math.min(highest, Position.y[hero]); });';
  writeFileSync(join(cwd, 'index.html'), blocksIn('html'));
  writeFileSync(join(cwd, 'main.js'), blocksIn('js') + watch);
  const vite = spawn('node_modules/.bin/vite', ['--host', '127.0.0.1', '--port', '0'], { cwd, env });
  onTestFinished(() => void vite.kill());
  let printed = '';
  vite.stdout.on('data', (text) => (printed += text));
  await expect.poll(() => printed, { timeout: 60_000 }).toMatch(/http:\S+\//);
  return /http:\S+\//.exec(printed)[0];
}

test('the ball slides in and jumps, and the HUD fades in and out', async () => {
  const [BALL, BAR, BACKGROUND] = [0x5e + 0xe6 + 0xd0, 0xf0 + 0x52 + 0x7a, 0x14 + 0x1a + 0x38];
  const address = await follow();
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(address);
  const at = (x, y) => expect.poll(async () => (await brightness(page))[640 * y + x], { timeout: 30_000 });
  await at(100, 28).toBe(BAR);
  await at(320, 230).toBe(BALL);
  await at(100, 230).toBe(BACKGROUND);

  await page.click('canvas');
  await expect.poll(() => page.evaluate('highest'), { timeout: 30_000 }).toBeLessThan(150);
  await at(320, 255).toBe(BALL);
  await page.keyboard.press('h');
  await at(100, 28).toBe(BACKGROUND);
  expect(errors).toEqual([]);
});

/** Builds some files against the built package, serves them on the loopback address, and opens them in real Chromium. */
import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';

/** A page for a program, as files for `useProject`. */
export const pageOf = (name, code) => ({
  [`${name}.js`]: code,
  [`${name}.html`]: `<!doctype html><body><script type="module" src="./${name}.js"></script></body>`,
});

/** Returns what opens a page. The test fails if that throws. */
export function useProject(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'bitween-project-')));
  let browser;
  let server;

  beforeAll(async () => {
    symlinkSync(resolve('node_modules'), join(root, 'node_modules'));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(root, name), text);
    const input = Object.keys(files).flatMap((name) => (name.endsWith('.html') ? join(root, name) : []));
    const alias = [
      { find: /^bitween$/, replacement: resolve('dist/ecs/src/index.js') },
      { find: /^bitween\/(\w+)$/, replacement: resolve('dist/$1/src/index.js') },
    ];
    const config = { configFile: false, root, logLevel: 'error', resolve: { alias } };
    await build({ ...config, build: { minify: false, rolldownOptions: { input } } });
    server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
    rmSync(root, { recursive: true, force: true });
  });

  return async (name) => {
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.goto(`${server.resolvedUrls.local[0]}${name}.html`);
    return page;
  };
}

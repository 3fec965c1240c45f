/** Builds the gallery, serves it on the loopback address, and opens its pages in real Chromium. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { afterAll, beforeAll } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';

export function useGallery() {
  const outDir = mkdtempSync(join(tmpdir(), 'bitween-gallery-'));
  let browser;
  let server;
  let policy;

  beforeAll(async () => {
    const config = { configFile: 'examples/vite.config.ts', logLevel: 'error', build: { outDir, emptyOutDir: true } };
    await build(config);
    const sendPolicy = (_request, response, next) => {
      if (policy) response.setHeader('Content-Security-Policy', policy);
      next();
    };
    const plugins = [{ name: 'policy', configurePreviewServer: ({ middlewares }) => void middlewares.use(sendPolicy) }];
    server = await preview({ ...config, plugins, preview: { host: '127.0.0.1', port: 0 } });
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
    rmSync(outDir, { recursive: true, force: true });
  });

  /** Runs `visit` on a page, and fails if the page throws or, with no policy to break, logs an error. */
  return async (path, visit, options = {}) => {
    policy = options.policy;
    const page = await browser.newPage(options.device ?? { viewport: { width: 900, height: 640 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    page.on('console', (message) => !policy && message.type() === 'error' && errors.push(new Error(message.text())));
    try {
      await page.goto(server.resolvedUrls.local[0] + path);
      await page.waitForSelector('canvas, article');
      await visit(page);
    } finally {
      await page.close();
    }
    if (errors.length > 0) throw errors[0];
  };
}

/** The sum of red, green and blue for each of the canvas's pixels, as it is on screen. */
export async function brightness(page) {
  const png = await page.screenshot({ clip: await page.locator('canvas').boundingBox() });
  const sums = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    return Array.from({ length: data.length / 4 }, (_, i) => data[4 * i] + data[4 * i + 1] + data[4 * i + 2]).join();
  }, png.toString('base64'));
  return sums.split(',').map(Number);
}

/** Which pixels are clearly brighter than the background. */
export async function litPixels(page) {
  return new Set((await brightness(page)).flatMap((sum, pixel) => (sum > 200 ? [pixel] : [])));
}

/** The share of `after` that was dark in `before`. */
export const newlyLit = (before, after) => [...after].filter((pixel) => !before.has(pixel)).length / after.size;

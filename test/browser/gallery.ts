/** Serves the gallery on the loopback address, and opens its pages in real Chromium. */
import { decode } from 'fast-png';
import { preview } from 'vite';
import { afterAll, beforeAll, expect, inject } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';

/** The site is built with no knowledge of this. */
const BASE = '/any/base/';

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 360, height: 640 };

/** With no GPU, multisampling is most of the cost of a frame. */
function drawWithoutMultisampling() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (type, options) {
    return getContext.call(this, type, { ...options, antialias: false });
  };
}

/** With no GPU, a page that draws as often as it can leaves no time to answer the test. This rests between frames. */
function drawSeldom() {
  const request = requestAnimationFrame;
  const waiting = new Map();
  let last = 0;
  function runFrame(now) {
    for (const [id, callback] of [...waiting]) if (waiting.delete(id)) callback(now);
    setTimeout(() => request(runFrame), 50);
  }
  request(runFrame);
  globalThis.requestAnimationFrame = (callback) => waiting.set(++last, callback) && last;
  globalThis.cancelAnimationFrame = (id) => waiting.delete(id);
}

export function useGallery() {
  let browser;
  let server;
  let policy;

  beforeAll(async () => {
    const config = { configFile: 'examples/vite.config.ts', logLevel: 'error', build: { outDir: inject('gallery') } };
    const sendPolicy = (_request, response, next) => {
      if (policy) response.setHeader('Content-Security-Policy', policy);
      next();
    };
    const plugins = [{ name: 'policy', configurePreviewServer: ({ middlewares }) => void middlewares.use(sendPolicy) }];
    server = await preview({ ...config, base: BASE, plugins, preview: { host: '127.0.0.1', port: 0 } });
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
  });

  /** Runs `visit` on a page, and fails if the page throws, gets a warning from bitween, asks for anything outside the site or, with no policy to break, logs an error. `isSmooth` keeps multisampling. */
  return async (path, visit, options = {}) => {
    policy = options.policy;
    const page = await browser.newPage(options.device ?? { viewport: { width: 900, height: 640 } });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    page.on('console', (message) => {
      const isFault = (!policy && message.type() === 'error') || message.text().startsWith('bitween:');
      if (isFault) errors.push(new Error(message.text()));
    });
    const [site] = server.resolvedUrls.local;
    page.on('request', (request) => {
      if (/^http/.test(request.url()) && !request.url().startsWith(site)) errors.push(new Error(request.url()));
    });
    try {
      if (!options.isSmooth) await page.addInitScript(drawWithoutMultisampling);
      if (!path.startsWith('docs/')) await page.addInitScript(drawSeldom);
      await page.goto(site + path);
      await page.waitForSelector('canvas, .vp-doc');
      await visit(page);
    } finally {
      await page.close();
    }
    if (errors.length > 0) throw errors[0];
  };
}

/** The sum of red, green and blue for each of the canvas's pixels, as it is on screen. */
export async function brightness(page) {
  const png = await page.screenshot({ scale: 'css', clip: await page.locator('canvas').boundingBox() });
  const { data, channels, width, height } = decode(png);
  const sums = new Array(width * height);
  for (let i = 0, at = 0; i < sums.length; i++, at += channels) sums[i] = data[at] + data[at + 1] + data[at + 2];
  return sums;
}

/** Which pixels are clearly brighter than the background. */
export async function litPixels(page) {
  return new Set((await brightness(page)).flatMap((sum, pixel) => (sum > 200 ? [pixel] : [])));
}

/** The share of `after` that was dark in `before`. */
export const newlyLit = (before, after) => [...after].filter((pixel) => !before.has(pixel)).length / after.size;

const fetched = new Map();

/** Each link to the site must lead to a file, and to any anchor that it names. */
export async function checkLinks(page) {
  const links = await page.$$eval('a[href], img', (all) => all.map((each) => each.href ?? each.src));
  for (const link of new Set(links.filter((each) => each.startsWith(new URL(page.url()).origin)))) {
    const [url, anchor] = link.split('#');
    if (!fetched.has(url)) fetched.set(url, await fetch(url).then((response) => response.ok && response.text()));
    expect(fetched.get(url), link).toBeTruthy();
    if (anchor) expect(fetched.get(url).includes(`id="${anchor}"`), link).toBe(true);
  }
}

/** The page must be no wider than its window. */
export async function checkFit(page) {
  expect(await page.evaluate('document.documentElement.scrollWidth'), page.url()).toBe(page.viewportSize().width);
}

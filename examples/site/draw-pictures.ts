/**
 * Photographs the gallery, for its cards and for the README's moving picture. The pages run on a clock that this script
 * turns, so the pictures do not depend on the machine's speed.
 */
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { decode } from 'fast-png';
import gifenc from 'gifenc';
import type { Page } from 'playwright-core';
import { createServer } from 'vite';
import { launchChromium } from '../../scripts/chromium.js';
import { PAGES } from './pages.js';

const root = fileURLToPath(new URL('../..', import.meta.url));

const CARD = { width: 480, height: 300 };
const TILE = { width: 280, height: 210 };
const FILM = {
  pages: ['orchard', 'runner', 'feel', 'springs', 'morphs', 'knight'],
  columns: 3,
  frames: 80,
  frameMs: 50,
};
const MOST_BYTES = 1_000_000;

type Act = (page: Page) => Promise<unknown>;

const press =
  (id: string): Act =>
  (page) =>
    page.dispatchEvent(`#${id}`, 'click');
const slide =
  (id: string, value: number): Act =>
  (page) =>
    page.fill(`#${id}`, `${value}`, { force: true });
const hold =
  (key: string): Act =>
  (page) =>
    page.keyboard.down(key);
const letGo =
  (key: string): Act =>
  (page) =>
    page.keyboard.up(key);

/** What a visitor does on a page, by the ms at which they do it. Its card is taken at `card`. */
const VISITS: Record<string, { card?: number; acts?: Record<number, Act> }> = {
  springs: { card: 900 },
  feel: { card: 500, acts: { 100: press('hit'), 1500: press('hit'), 2800: press('hit') } },
  knight: {
    card: 900,
    acts: {
      200: hold('ArrowRight'),
      1100: letGo('ArrowRight'),
      1150: hold('Space'),
      2400: letGo('Space'),
      2600: hold('ArrowLeft'),
      3500: letGo('ArrowLeft'),
    },
  },
  crowd: { acts: { 100: press('dance') } },
  runner: { acts: { 600: press('wave'), 2000: slide('speed', 4.5) } },
  cutscene: { card: 4500 },
  rewind: { card: 4000 },
  remote: { card: 4000 },
  shooter: { card: 4000, acts: { 100: hold('Space') } },
  orchard: {
    card: 3500,
    acts: { 800: hold('ArrowLeft'), 1300: letGo('ArrowLeft'), 2000: hold('ArrowRight'), 2900: letGo('ArrowRight') },
  },
};

const server = await createServer({
  configFile: `${root}examples/vite.config.ts`,
  logLevel: 'error',
  server: { host: '127.0.0.1', port: 0 },
});
const browser = await launchChromium();

/** Shows a page's stage alone, and calls `look` after each frame until it returns false. */
async function visit(
  name: string,
  viewport: typeof CARD,
  look: (page: Page, ms: number) => Promise<boolean>,
): Promise<void> {
  const page = await browser.newPage({ viewport });
  await page.clock.install({ time: 0 });
  await page.clock.pauseAt(1000);
  await page.goto(`${server.resolvedUrls?.local[0]}${name}.html`);
  await page.addStyleTag({
    content: 'html { overflow: hidden } main { position: fixed; z-index: 9; inset: 0; background: #080b16 }',
  });
  await page.waitForSelector('canvas');
  await page.waitForLoadState('networkidle');
  for (let ms = 0, goesOn = true; goesOn; ms += FILM.frameMs) {
    await VISITS[name]?.acts?.[ms]?.(page);
    await page.clock.runFor(FILM.frameMs);
    goesOn = await look(page, ms);
  }
  await page.close();
}

function drawCard(name: string): Promise<void> {
  return visit(name, CARD, async (page, ms) => {
    if (ms < (VISITS[name]?.card ?? 1500)) return true;
    await page.screenshot({ path: `${root}examples/pictures/${name}.jpg`, quality: 80 });
    return false;
  });
}

/** A pixel that is as it was in the frame before is left transparent, which is what keeps the file small. */
function encodeGif(frames: readonly Uint8Array[], width: number, height: number): Uint8Array {
  const palette = gifenc.quantize(new Uint8Array(Buffer.concat(frames.filter((_, i) => i % 8 === 0))), 127);
  const transparentIndex = palette.length;
  const gif = gifenc.GIFEncoder();
  let before: Uint8Array | undefined;
  for (const frame of frames) {
    const colors = gifenc.applyPalette(frame, palette);
    const changes = colors.map((color, i) => (color === before?.[i] ? transparentIndex : color));
    const options = { delay: FILM.frameMs, transparent: true, transparentIndex, dispose: 1 };
    gif.writeFrame(changes, width, height, before ? options : { ...options, palette: [...palette, [0, 0, 0]] });
    before = colors;
  }
  gif.finish();
  return gif.bytes();
}

async function drawFilm(): Promise<void> {
  const [width, height] = [FILM.columns * TILE.width, (FILM.pages.length / FILM.columns) * TILE.height];
  const frames = Array.from({ length: FILM.frames }, () => new Uint8Array(4 * width * height).fill(255));
  for (const [tile, name] of FILM.pages.entries()) {
    const corner = Math.floor(tile / FILM.columns) * TILE.height * width + (tile % FILM.columns) * TILE.width;
    await visit(name, TILE, async (page, ms) => {
      const number = ms / FILM.frameMs;
      const { data, channels } = decode(await page.screenshot());
      for (let pixel = 0; pixel < TILE.width * TILE.height; pixel++) {
        const at = corner + Math.floor(pixel / TILE.width) * width + (pixel % TILE.width);
        frames[number].set(data.subarray(channels * pixel, channels * pixel + 3), 4 * at);
      }
      return number + 1 < FILM.frames;
    });
  }
  const gif = encodeGif(frames, width, height);
  if (gif.length >= MOST_BYTES) throw new Error(`The moving picture has ${gif.length} bytes, which is too many.`);
  writeFileSync(`${root}docs/images/gallery.gif`, gif);
}

try {
  await server.listen();
  mkdirSync(`${root}examples/pictures`, { recursive: true });
  for (const { name } of PAGES.slice(1)) await drawCard(name);
  await drawFilm();
} finally {
  await browser.close();
  await server.close();
}

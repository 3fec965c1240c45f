/** Builds the gallery once for all the files that open it. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';

export default async function setup({ provide }) {
  const outDir = mkdtempSync(join(tmpdir(), 'bitween-gallery-'));
  await build({ configFile: 'examples/vite.config.ts', logLevel: 'error', build: { outDir, emptyOutDir: true } });
  provide('gallery', outDir);
  return () => rmSync(outDir, { recursive: true, force: true });
}

import { readdirSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, normalizePath, type Plugin } from 'vite';
import { manual } from './site/manual.js';
import { site } from './site/plugin.js';

const root = fileURLToPath(new URL('.', import.meta.url));
const pages = readdirSync(root).filter((name) => name.endsWith('.html'));

/**
 * A game has one version of bitECS, but the gallery has two. This gives the
 * shooter a copy of bitween of its own, which imports the shooter's bitECS.
 */
function copyForShooter(): Plugin {
  const mark = '?shooter';
  const game = normalizePath(`${root}shooter/juice.ts`);
  return {
    name: 'copy-for-shooter',
    enforce: 'pre',
    async resolveId(source, importer) {
      const isInCopy = importer?.endsWith(mark);
      if (isInCopy && source === 'bitecs') return this.resolve(source, game);
      if (!isInCopy && !(importer === game && source.startsWith('bitween'))) return null;
      const resolved = await this.resolve(source, importer?.replace(mark, ''));
      return resolved && { ...resolved, id: resolved.id + mark };
    },
  };
}

export default defineConfig({
  root,
  base: './',
  // A missing page is an error, and not the first page again.
  appType: 'mpa',
  plugins: [copyForShooter(), site(), manual()],
  // Pre-bundling would make one bitECS of the two.
  optimizeDeps: { exclude: ['bitecs'] },
  resolve: { tsconfigPaths: true },
  build: { rolldownOptions: { input: pages.map((name) => root + name) } },
});

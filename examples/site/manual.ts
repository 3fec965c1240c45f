/** Adds the manual, which is a VitePress site of its own, under `docs/`. */
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';

const MANUAL = fileURLToPath(new URL('../manual', import.meta.url));
const licence = (): Buffer => readFileSync(new URL('../../LICENSE', import.meta.url));

export function manual(): Plugin {
  return {
    name: 'manual',
    async configureServer({ middlewares, httpServer }) {
      const { createServer } = await import('vitepress');
      const server = await createServer(MANUAL, {
        base: '/docs/',
        middlewareMode: true,
        ws: { server: httpServer ?? undefined },
      });
      httpServer?.once('close', () => server.close());
      middlewares.use('/LICENSE.txt', (_, response) => response.setHeader('Content-Type', 'text/plain').end(licence()));
      middlewares.use((request, response, next) =>
        request.url?.startsWith('/docs/') ? server.middlewares(request, response, next) : next(),
      );
    },
    generateBundle() {
      this.emitFile({ type: 'asset', fileName: 'LICENSE.txt', source: licence() });
    },
    async writeBundle({ dir = '' }) {
      const { build } = await import('vitepress');
      await build(MANUAL, { outDir: resolve(dir, 'docs') });
    },
  };
}

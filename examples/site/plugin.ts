import { basename, extname } from 'node:path';
import type { Plugin } from 'vite';
import { cards, codeBlock, navigation, sourceOf, tools } from './html.js';
import { manualFiles } from './manual.js';
import { PAGES } from './pages.js';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.jpg': 'image/jpeg',
};

/** Gives each page its menu and its source, and adds the manual. */
export function site(): Plugin {
  return {
    name: 'site',
    transformIndexHtml(html, { filename }) {
      const page = PAGES.find(({ name }) => name === basename(filename, '.html'));
      if (!page) throw new Error(`${basename(filename)} is not in site/pages.ts.`);
      return html
        .replace('<nav></nav>', () => navigation(page.name, ''))
        .replace('<!-- tools -->', () => tools(page))
        .replace('<!-- cards -->', cards)
        .replace(/<pre data-language="(\w+)">(.*?)<\/pre>/gs, (_, language, code) => codeBlock(code, language))
        .replace('</body>', () => `${sourceOf(page)}</body>`);
    },
    configureServer({ middlewares }) {
      middlewares.use(({ url = '' }, response, next) => {
        const file = url.startsWith('/docs/') ? manualFiles().get(url.slice(1)) : undefined;
        if (file) response.setHeader('Content-Type', TYPES[extname(url)] ?? 'text/plain; charset=utf-8').end(file);
        else next();
      });
    },
    generateBundle() {
      for (const [fileName, source] of manualFiles()) this.emitFile({ type: 'asset', fileName, source });
    },
  };
}

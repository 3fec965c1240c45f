import { basename } from 'node:path';
import type { Plugin } from 'vite';
import { cards, codeBlock, navigation, sourceOf, tools } from './html.js';
import { PAGES } from './pages.js';

/** Gives each page its menu and its source. */
export function site(): Plugin {
  return {
    name: 'site',
    transformIndexHtml: {
      // Before Vite looks for the page's pictures.
      order: 'pre',
      handler(html, { filename }) {
        const page = PAGES.find(({ name }) => name === basename(filename, '.html'));
        if (!page) throw new Error(`${basename(filename)} is not in site/pages.ts.`);
        return html
          .replace('<nav></nav>', () => navigation(page.name))
          .replace('<!-- tools -->', () => tools(page))
          .replace('<!-- cards -->', cards)
          .replace(/<pre data-language="(\w+)">(.*?)<\/pre>/gs, (_, language, code) => codeBlock(code, language))
          .replace('</body>', () => `${sourceOf(page)}</body>`);
      },
    },
  };
}

/** The manual's site. Its pages are the README and `docs`, as they are. */
import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vitepress';
import { SOURCE_ALIASES } from '../../../scripts/source-aliases.js';
import { demoModules, markDemos } from '../build/demos.js';
import { anchorOf, placeOf, ROOT, rewriteLinks, sidebar } from '../build/pages.js';

const icon = readFileSync(`${ROOT}examples/shared/icon.svg`, 'base64');

/** VitePress has Vite look for its packages from `srcDir`, where they are not installed. They are all ES modules, and work as they are. */
const withoutPrebundling: Plugin = {
  name: 'without-prebundling',
  configEnvironment(_, config) {
    config.optimizeDeps = { noDiscovery: true };
  },
};

export default defineConfig({
  title: 'bitween',
  description: 'Animation for bitECS games',
  lang: 'en-GB',
  base: './',
  srcDir: ROOT,
  srcExclude: ['{bench,dist,examples,packages}/**'],
  rewrites: placeOf,
  // Those lead out of the manual, to the gallery.
  ignoreDeadLinks: [/^\.?\/?\.\.\//],
  head: [['link', { rel: 'icon', href: `data:image/svg+xml;base64,${icon}` }]],
  markdown: {
    theme: { light: 'github-light-default', dark: 'github-dark-default' },
    anchor: { slugify: anchorOf },
    config: (markdown) => void markdown.use(rewriteLinks).use(markDemos),
  },
  themeConfig: {
    nav: [
      { text: 'Tutorial', link: '/tutorial' },
      { text: 'Recipes', link: '/recipes' },
      { text: 'API', link: '/api' },
      { text: 'Gallery', link: '../index.html', target: '_self' },
    ],
    sidebar: sidebar(),
    // The sidebar has each page's sections, which leaves room for a demo beside its code.
    aside: false,
    search: { provider: 'local', options: { detailedView: true } },
  },
  vite: {
    plugins: [demoModules(), withoutPrebundling],
    resolve: { alias: SOURCE_ALIASES },
    // three.js, which only one demo loads.
    build: { chunkSizeWarningLimit: 800 },
  },
});

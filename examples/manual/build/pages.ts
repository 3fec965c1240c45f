/** Where the repository's Markdown goes on the site, and how its links get there. */
import { readFileSync } from 'node:fs';
import { posix, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { DefaultTheme, MarkdownRenderer } from 'vitepress';

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

export const read = (path: string): string => readFileSync(ROOT + path, 'utf8');

const PLACES: Record<string, string> = { 'README.md': 'index.md', 'test/reference/README.md': 'credits.md' };

/** All pages lie in one folder. */
export const placeOf = (path: string): string => PLACES[path] ?? posix.basename(path);

/** As GitHub makes them, so that a link works in both places. */
export const anchorOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/** A game's source is on its page of the gallery, and the gallery also serves the licence. */
function galleryLinkFor(path: string): string {
  return path === 'LICENSE' ? '../LICENSE.txt' : `../${path.split('/')[1]}.html#source`;
}

export function rewriteLinks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('rewrite-links', ({ tokens, env }) => {
    const folder = posix.dirname(relative(ROOT, env.realPath ?? env.path).replaceAll('\\', '/'));
    for (const link of tokens.flatMap(({ children }) => children ?? [])) {
      const href = link.type === 'link_open' && link.attrGet('href');
      if (!href || /^(https:|#)/.test(href)) continue;
      const [file, anchor] = href.split('#');
      const path = posix.join(folder, file);
      const isPage = path.endsWith('.md');
      link.attrSet('href', isPage ? placeOf(path) + (anchor ? `#${anchor}` : '') : galleryLinkFor(path));
      // Otherwise the manual's router would look for it among its own pages.
      if (!isPage) link.attrSet('target', '_self');
    }
  });
}

function itemFor(text: string, path: string): DefaultTheme.SidebarItem {
  const link = `/${posix.basename(path, '.md')}`;
  const items = [...read(path).matchAll(/^## (.+)$/gm)].map(([, title]) => ({
    text: title.replaceAll('`', ''),
    link: `${link}#${anchorOf(title)}`,
  }));
  return { text, link, items, collapsed: true };
}

/** It is the README's table of pages. */
export function sidebar(): DefaultTheme.SidebarItem[] {
  const groups: DefaultTheme.SidebarItem[] = [];
  const rows = read('README.md').matchAll(/^\| (?:\*\*(.+?)\*\* \| \||\[(.+?)\]\((docs\/.+?)\))/gm);
  for (const [, group, text, path] of rows) {
    if (group) groups.push({ text: group, items: [] });
    else groups.at(-1)?.items?.push(itemFor(text, path));
  }
  return groups;
}

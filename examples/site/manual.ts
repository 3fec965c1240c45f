/** The manual as pages of the site, so that the gallery has something to link to wherever it is hosted. */
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { Marked } from 'marked';
import { codeBlock, navigation, readExample } from './html.js';

const read = (path: string): Buffer => readFileSync(new URL(`../../${path}`, import.meta.url));

/** Where a file of the repository is on the site. */
function placeOf(path: string): string {
  if (path === 'README.md') return 'docs/index.html';
  if (path.startsWith('docs/')) return path.replace(/\.md$/, '.html');
  const game = /^examples\/(\w+)\//.exec(path)?.[1];
  return game ? `${game}.html#source` : `docs/files/${path.replaceAll('/', '-')}.txt`;
}

/** As GitHub makes them, so that the manual's links work in both places. */
const anchorOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/** `meet` hears of each file that the page links to. */
function render(path: string, meet: (path: string) => void): string {
  const marked = new Marked({
    walkTokens(token) {
      if ((token.type !== 'link' && token.type !== 'image') || /^(https:|#)/.test(token.href)) return;
      const [file, anchor] = token.href.split('#');
      const target = posix.join(posix.dirname(path), file);
      meet(target);
      token.href = `../${placeOf(target)}${anchor ? `#${anchor}` : ''}`;
    },
    renderer: {
      code: ({ text, lang }) => codeBlock(text, lang ?? 'text'),
      heading({ tokens, depth, text }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`;
      },
    },
  });
  const text = read(path).toString();
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
    <title>${/^# (.*)/.exec(text)?.[1]} · bitween manual</title><link rel="icon" href="icon.svg"><link rel="stylesheet" href="manual.css">
    </head><body>${navigation('docs/index', '../')}<article>${marked.parse(text)}
    <p><a href="index.html#manual">All pages of the manual</a></p></article></body></html>`;
}

/** The README and all that it leads to, by their places on the site. */
export function manualFiles(): Map<string, string | Buffer> {
  const files = new Map<string, string | Buffer>([
    ['docs/manual.css', readExample('shared/site.css') + readExample('site/manual.css')],
    ['docs/icon.svg', readExample('shared/icon.svg')],
  ]);
  const paths = new Set(['README.md']);
  for (const path of paths) {
    const place = placeOf(path);
    if (place.startsWith('docs/'))
      files.set(place, place.endsWith('.html') ? render(path, (next) => paths.add(next)) : read(path));
  }
  return files;
}

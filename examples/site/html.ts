/** The parts that the site's pages share, as HTML. They are made when the site is built. */
import { readFileSync } from 'node:fs';
import highlighter from 'highlight.js';
import { PAGES, type Page } from './pages.js';

const readExample = (path: string): string => readFileSync(new URL(`../${path}`, import.meta.url), 'utf8');

export function codeBlock(code: string, language: string): string {
  const { value } = highlighter.highlight(code.trimEnd(), {
    language: highlighter.getLanguage(language) ? language : 'text',
  });
  return `<pre tabindex="0"><code>${value}</code></pre>`;
}

/** A narrow screen gets the menu that folds. */
export function navigation(current: string): string {
  const links = [...PAGES.slice(1), { name: 'docs/index', title: 'Manual' }]
    .map(({ name, title }) => `<a href="${name}.html"${name === current ? ' aria-current="page"' : ''}>${title}</a>`)
    .join('');
  return `<nav><a class="brand" href="index.html">bitween</a><div class="links">${links}</div>
    <details><summary>Menu</summary><div>${links}</div></details></nav>`;
}

export const tools = ({ manual }: Page): string => `<div class="tools">
  <a href="#source">Code</a><a href="docs/${manual}.html">Manual</a>
  <button id="inspect" type="button" aria-pressed="false">Inspector</button></div><div id="inspector"></div>`;

export function sourceOf({ sources, manual }: Page): string {
  const files = sources.map((path) => `<h3>examples/${path}</h3>${codeBlock(readExample(path), 'ts')}`);
  return `<section id="source"><h2>The code <a href="docs/${manual}.html">Read about it in the manual</a></h2>${files.join('')}</section>`;
}

export const cards = (): string =>
  PAGES.slice(1)
    .map(
      ({ name, title, blurb }) =>
        `<a href="${name}.html"><img src="./pictures/${name}.jpg" alt="" width="480" height="300" loading="lazy"><strong>${title}</strong>${blurb}</a>`,
    )
    .join('');

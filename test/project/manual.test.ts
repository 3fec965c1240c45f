import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { SUBPATHS } from '../../scripts/subpaths.js';

const read = (path) => readFileSync(path, 'utf8');
const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

/** Each name that a module exports, with the file that declares it. */
function exportsOf(path) {
  const resolve = (from) => posix.join(posix.dirname(path), from).replace(/js$/, 'ts');
  const text = read(path);
  return [
    ...[...text.matchAll(/^export (?:const|function|interface|type) (\w+)/gm)].map(([, name]) => ({ name, path })),
    ...[...text.matchAll(/^export \* (?:as \w+ )?from '(.+)';/gm)].flatMap(([, from]) => exportsOf(resolve(from))),
    ...[...text.matchAll(/^export (?:type )?\{([^}]+)\} from '(.+)';/gm)].flatMap(([, names, from]) =>
      [...names.matchAll(/(\w+)(?: as \w+)?\s*(?:,|$)/g)].flatMap(([, name]) =>
        exportsOf(resolve(from)).find((each) => each.name === name),
      ),
    ),
  ];
}

const entry = (name) => exportsOf(`packages/${name}/src/index.ts`);

test.each(['ecs', ...SUBPATHS])('every export of %s has a doc comment', (name) => {
  const bare = entry(name).filter(({ name, path }) => !new RegExp(`\\*/\\nexport \\w+ ${name}\\b`).test(read(path)));
  expect(bare.map(({ name, path }) => `${name} in ${path}`)).toEqual([]);
  expect(entry(name).length).toBeGreaterThan(name === 'sheets' || name === 'inspector' ? 2 : 4);
});

test('the API reference lists just what is exported', () => {
  const rows = read('docs/api.md')
    .split('\n')
    .filter((line) => line.startsWith('| `'));
  const listed = rows.flatMap((row) => [...row.split('|')[1].matchAll(/`(\w+)[^`]*`/g)].map(([, name]) => name));
  const exported = [...['ecs', ...SUBPATHS.filter((name) => name !== 'math')].flatMap(entry).map(({ name }) => name)];
  expect(listed.sort()).toEqual(exported.sort());
});

test("installing from a git URL installs none of the site's tools", () => {
  const { dependencies, devDependencies, workspaces } = JSON.parse(read('package.json'));
  const tools = Object.keys(JSON.parse(read('examples/package.json')).devDependencies);
  expect(tools).toContain('vitepress');
  expect([dependencies, workspaces, tools.filter((name) => name in devDependencies)]).toEqual([
    undefined,
    undefined,
    [],
  ]);
});

test('every link leads to a file, and to a heading that it has', () => {
  const anchorsOf = (path) =>
    [...read(path).matchAll(/^#+ (.+)$/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].map(([, file, anchor]) => ({
      page,
      path: file ? posix.join(posix.dirname(page), file) : page,
      anchor,
    })),
  );
  expect(
    links.filter(({ path, anchor }) => !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor))),
  ).toEqual([]);
  expect(
    pages.slice(1).filter((page) => !links.some((link) => link.page === 'README.md' && link.path === page)),
  ).toEqual([]);
});

test("the README's range and median are those of the benchmark's table", () => {
  const ratios = read('docs/performance.md')
    .match(/[\d.]+(?=× \|$)/gm)
    .map(Number)
    .sort((a, b) => a - b);
  const stated = /from \*\*(.+?)× to (.+?)×\*\*,\s+and the median is (.+?)×/
    .exec(read('README.md'))
    .slice(1)
    .map(Number);
  expect(stated).toEqual([ratios[0], ratios.at(-1), ratios[(ratios.length - 1) >> 1]]);
});

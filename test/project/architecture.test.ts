import { existsSync, globSync, readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const filesIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules')
    .flatMap((entry) =>
      entry.isDirectory() ? filesIn(posix.join(folder, entry.name)) : [posix.join(folder, entry.name)],
    );

const sources = (folder) =>
  filesIn(folder)
    .filter((path) => path.endsWith('.ts') && !path.includes('vite.config'))
    .map((path) => {
      const text = readFileSync(path, 'utf8');
      const imports = [...text.matchAll(/^(?:import|export)(?: [^;']*? from)? '(.+)';$/gm)].map(([, name]) =>
        name.startsWith('.') ? posix.join(posix.dirname(path), name).replace(/(\.js)?$/, '.ts') : name,
      );
      // A generated binary is one string, in which any characters can meet.
      const source = path.endsWith('-binary.ts') ? text.replace(/".*"/, '') : text;
      return { path, imports, code: source.replace(/\/\*.*?\*\/|\/\/.*?$/gms, '') };
    });

const files = ['math', 'easing', 'ecs', 'sheets', 'inspector', 'pixi', 'three', 'interpolation'].flatMap((name) =>
  sources(`packages/${name}/src`),
);

const ENGINE = 'packages/ecs/src';
const within = (folder, ...names) => names.map((name) => `${folder}/${name}`);
const FOLDERS = [
  ...['support', 'kernel', 'kernel/assembly'],
  ...within('bind', 'bitecs', 'renderers', 'targets'),
  'components',
  ...within('storage', 'records', 'rows'),
  ...['clips', ...within('clips', 'motions', 'specs')],
  'compositor',
  ...[...within('core', 'timers', 'events', 'engine', 'runs', 'tracks', 'controls'), 'core'],
  ...within('features', 'frames', 'sequences', 'states', 'mixing', 'blends', 'follow'),
  ...within('features', 'timelines', 'fades', 'morphs', 'rollback'),
  ...['systems', 'api'],
];

/** A folder may import only itself and the folders before it. */
const ORDER = [
  ...['math', 'easing'].map((name) => `packages/${name}`),
  ...FOLDERS.map((folder) => `${ENGINE}/${folder}`),
  ENGINE,
  ...['sheets', 'inspector', 'pixi', 'three', 'interpolation'].map((name) => `packages/${name}`),
];

/** The place of the innermost listed folder that holds a file. */
function rankOf(path) {
  const folder = posix.dirname(path);
  return ORDER.includes(folder) || folder === '.' ? ORDER.indexOf(folder) : rankOf(folder);
}

test('imports run one way', () => {
  const upward = files.flatMap(({ path, imports }) =>
    imports.filter((name) => rankOf(name) > rankOf(path)).map((name) => `${path} -> ${name}`),
  );
  expect(upward).toEqual([]);
  expect(files.flatMap(({ imports }) => imports).length).toBeGreaterThan(100);
});

test('no file imports itself by any route, even for types', () => {
  const importsOf = new Map(files.map(({ path, imports }) => [path, imports]));
  const cleared = new Set();
  const visit = (path, route) => {
    expect(route, 'a cycle').not.toContain(path);
    if (!cleared.has(path)) for (const name of importsOf.get(path) ?? []) visit(name, [...route, path]);
    cleared.add(path);
  };
  for (const { path } of files) visit(path, []);
});

test('only `bind` imports bitECS, only the adapter Pixi, and nothing else is imported', () => {
  const homes = { bitecs: `${ENGINE}/bind/bitecs/`, 'pixi.js': 'packages/pixi/' };
  for (const { path, imports } of files) {
    for (const name of imports.filter((each) => !each.startsWith('packages/'))) {
      expect(name in homes && path.startsWith(homes[name]), `${path} imports ${name}`).toBe(true);
    }
  }
});

test('the gallery uses only the published names', () => {
  expect(sources('examples').flatMap(({ imports }) => imports.filter((name) => /^(packages|dist)/.test(name)))).toEqual(
    [],
  );
});

test.each(['shooter', 'orchard'])('in the %s, one short file knows of bitween', (game) => {
  const users = sources(`examples/${game}`).filter(({ imports }) => imports.some((name) => name.startsWith('bitween')));
  expect(users.map(({ path }) => path)).toEqual([`examples/${game}/juice.ts`]);
  expect(users[0].code.split('\n').length).toBeLessThan(60);
});

test('nothing calls a function that engines round differently, reads a clock, or evaluates text', () => {
  const forbidden =
    /Math\.(a?(sin|cos|tan)h?|atan2|exp|expm1|log\w*|pow|hypot|cbrt|random)\(|\*\*|Date\.|performance\.|setTimeout|eval\(|new Function/;
  expect(files.filter(({ code }) => forbidden.test(code)).map(({ path }) => path)).toEqual([]);
});

test('every property test is awaited, since it would otherwise pass unseen', () => {
  const isLoose = (path) => /(?<!await |=>\s+)fc\.assert\(/.test(readFileSync(path, 'utf8'));
  expect(globSync('test/**/*.ts').filter(isLoose)).toEqual([]);
});

test('the engine has just these folders, at most twelve side by side, and the manual lists those in their order', () => {
  const present = files.flatMap(({ path }) =>
    path.startsWith(ENGINE) ? posix.relative(ENGINE, posix.dirname(path)) : [],
  );
  const outermost = [...new Set(FOLDERS.map((folder) => folder.split('/')[0]))];
  const section = readFileSync('docs/architecture.md', 'utf8').split('## Folders')[1];
  expect(new Set(present)).toEqual(new Set(['', ...FOLDERS]));
  expect(outermost.length).toBeLessThanOrEqual(12);
  expect([...section.matchAll(/^\| `(\w+)` \|/gm)].map(([, name]) => name)).toEqual(outermost);
});

test('no two classes, interfaces or types that the engine and the easings export have one name', () => {
  const names = files
    .filter(({ path }) => /^packages.(ecs|easing)/.test(path))
    .flatMap(({ code }) => [...code.matchAll(/^export (?:class|interface|type) (\w+)/gm)].map(([, name]) => name));
  expect(names.length).toBeGreaterThan(100);
  expect(names.filter((name, i) => names.indexOf(name) < i)).toEqual([]);
});

test('the files that the architecture page names are there', () => {
  const [page] = readFileSync('docs/architecture.md', 'utf8').split('## The site');
  const named = [...page.matchAll(/`([\w./-]+\/[\w.-]+\.ts)`/g)].map(([, path]) => path);
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((path) => !existsSync(path) && !existsSync(`${ENGINE}/${path}`))).toEqual([]);
});

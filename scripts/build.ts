/**
 * Compiles the packages into `dist`. Constants are put in where they are used: an engine
 * reads an imported one from memory every time, and a row's layout is nothing but constants.
 */

import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build } from 'rolldown';
import { keepFunctions } from './keep-functions.js';
import { SUBPATHS } from './subpaths.js';

const root = fileURLToPath(new URL('..', import.meta.url));

function writeManifest(folder: string, manifest: object): void {
  mkdirSync(`${root}/${folder}`, { recursive: true });
  writeFileSync(`${root}/${folder}/package.json`, `${JSON.stringify({ ...manifest, sideEffects: false })}\n`);
}

// The output of a renamed file would otherwise be published.
rmSync(`${root}/dist`, { recursive: true, force: true });

const shared: BuildOptions = {
  cwd: root,
  input: Object.fromEntries(['ecs', ...SUBPATHS].map((name) => [`${name}/src/index`, `packages/${name}/src/index.ts`])),
  plugins: [keepFunctions],
  external: ['bitecs', 'pixi.js'],
  optimization: { inlineConst: { mode: 'all', pass: 4 } },
};

// This puts in a module's own constants too, which a game's bundler does not. Names and lines stay, for stack traces.
const minify = {
  compress: { keepNames: { function: true, class: true }, joinVars: false, sequences: false },
  mangle: false,
  codegen: { removeWhitespace: false },
};

// A module for each source file, so that a bundler can leave most of them out.
await build({ ...shared, output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'packages', minify } });

// Tools that do not read `exports` get this build too, and webpack 4 cannot parse anything later.
await build({
  ...shared,
  transform: { target: 'es2018' },
  output: { dir: 'dist/cjs', format: 'cjs', strict: true, chunkFileNames: 'shared/[name].js' },
});
writeManifest('dist/cjs', { type: 'commonjs' });

// Those tools look for a subpath as a folder.
for (const name of SUBPATHS) {
  const entry = `../dist/cjs/${name}/src/index`;
  writeManifest(name, { main: `${entry}.js`, types: `${entry}.d.ts` });
}

/**
 * Compiles the packages into `dist`, a module for each source file. Constants are put in where they are used: an engine
 * reads an imported one from memory every time, and a row's layout is nothing but constants.
 */
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const root = fileURLToPath(new URL('..', import.meta.url));

// The output of a renamed file would otherwise be published.
rmSync(`${root}/dist`, { recursive: true, force: true });

await build({
  cwd: root,
  input: ['ecs', 'easing', 'math', 'pixi'].map((name) => `packages/${name}/src/index.ts`),
  external: ['bitecs', 'pixi.js'],
  optimization: { inlineConst: { mode: 'all', pass: 4 } },
  output: { dir: 'dist', preserveModules: true, preserveModulesRoot: 'packages' },
});

import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { SOURCE_ALIASES } from './scripts/source-aliases.js';

/** A long run has the property tests at full length, and every file on both bitECS versions and both kernels. */
const isLong = process.env.TEST_LONG === '1';

const testsIn = (...folders: string[]): string[] =>
  folders.flatMap((folder) =>
    readdirSync(`test/${folder}`).flatMap((name) => (name.endsWith('.test.ts') ? `test/${folder}/${name}` : [])),
  );

const ON_ENGINE = testsIn('ecs', 'pixi', 'sheets', 'three', 'interpolation');

/** A file runs on bitECS 0.4 and the JavaScript kernel. It asks for more with a line `// Also on: bitecs-0.3, simd`. */
const VARIANTS = ['bitecs-0.3', 'simd', 'pixi-8.5'];

function variantsOf(path: string): string[] {
  const asked = /^\/\/ Also on: (.*)$/m.exec(readFileSync(path, 'utf8'))?.[1].split(', ') ?? [];
  const unknown = asked.find((name) => !VARIANTS.includes(name));
  if (unknown) throw new Error(`${path} asks for ${unknown}. There are: ${VARIANTS.join(', ')}.`);
  return isLong ? [...asked, 'bitecs-0.3', 'simd'] : asked;
}

const asking = (variant: string): string[] => ON_ENGINE.filter((path) => variantsOf(path).includes(variant));

function inNode(name: string, include: string[], env = {}, swap?: [RegExp, string]): TestProjectInlineConfiguration {
  return {
    resolve: { alias: swap ? [...SOURCE_ALIASES, { find: swap[0], replacement: swap[1] }] : SOURCE_ALIASES },
    test: {
      name: `node:${name}`,
      include,
      env: { TEST_BITECS: '0.4', TEST_KERNEL: 'js', ...env },
      setupFiles: ['test/support/setup.ts'],
      // Importing the source anew for each file would take as long as the tests do.
      isolate: false,
      testTimeout: isLong ? 600_000 : 60_000,
    },
  };
}

export default defineConfig({
  test: {
    // Random scenes make every mistake that there is a warning for.
    silent: 'passed-only',
    maxWorkers: '100%',
    projects: [
      inNode('main', [...ON_ENGINE, ...testsIn('easing', 'math', 'project')]),
      inNode('simd', asking('simd'), { TEST_KERNEL: 'simd' }),
      inNode('bitecs-0.3', asking('bitecs-0.3'), { TEST_BITECS: '0.3' }, [/^bitecs$/, 'bitecs03']),
      inNode('pixi-8.5', asking('pixi-8.5'), { TEST_PIXI: '8.5' }, [/^pixi\.js$/, 'pixi85']),
      {
        resolve: { alias: SOURCE_ALIASES },
        test: {
          name: 'browser',
          include: testsIn('browser'),
          globalSetup: 'test/browser/build-gallery.ts',
          testTimeout: 120_000,
          hookTimeout: 120_000,
        },
      },
    ],
  },
});

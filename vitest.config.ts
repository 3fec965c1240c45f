import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';
import { SUBPATHS } from './scripts/subpaths.js';

const source = (name: string): string => fileURLToPath(new URL(`packages/${name}/src/index.ts`, import.meta.url));

const published = [
  ...SUBPATHS.map((name) => ({ find: `bitween/${name}`, replacement: source(name) })),
  { find: /^bitween$/, replacement: source('ecs') },
];

/** The same suite, on one real version of bitECS and one kernel. */
function onHost(version: '0.3' | '0.4', kernel: 'simd' | 'js'): TestProjectInlineConfiguration {
  const old = { find: /^bitecs$/, replacement: 'bitecs03' };
  return {
    resolve: { alias: version === '0.3' ? [...published, old] : published },
    test: {
      name: `node:bitecs-${version}-${kernel}`,
      include: ['test/{ecs,pixi,sheets}/**/*.test.ts'],
      env: { TEST_BITECS: version, TEST_KERNEL: kernel },
      setupFiles: ['test/support/setup.ts'],
      testTimeout: 60_000,
    },
  };
}

export default defineConfig({
  test: {
    // Random scenes make every mistake that there is a warning for.
    silent: 'passed-only',
    projects: [
      {
        resolve: { alias: published },
        test: { name: 'node:pure', include: ['test/{easing,math,project}/**/*.test.ts'], testTimeout: 60_000 },
      },
      onHost('0.4', 'simd'),
      onHost('0.4', 'js'),
      onHost('0.3', 'simd'),
      onHost('0.3', 'js'),
      {
        resolve: { alias: [...published, { find: /^pixi\.js$/, replacement: 'pixi85' }] },
        test: {
          ...onHost('0.4', 'simd').test,
          name: 'node:pixi-8.5',
          include: ['test/pixi/*.test.ts'],
          env: { TEST_BITECS: '0.4', TEST_KERNEL: 'simd', TEST_PIXI: '8.5' },
        },
      },
      {
        resolve: { alias: published },
        test: {
          name: 'browser',
          include: ['test/browser/**/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 120_000,
          fileParallelism: false,
        },
      },
    ],
  },
});

/** Where contestants run: each alone, in a Node process or a Chromium page of its own. */
import { fork } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { launchChromium } from '../../scripts/chromium.js';
import type { Measurement } from './types.js';

export interface BenchHost {
  readonly name: string;
  run(scenario: number, contestant: number): Promise<Measurement>;
  close(): Promise<void>;
}

const pathTo = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export const inNode = (): BenchHost => ({
  name: `Node ${process.version}`,
  run: (scenario, contestant) =>
    new Promise((resolve, reject) => {
      const execArgv = [...process.execArgv, '--expose-gc', '--max-old-space-size=4096'];
      fork(pathTo('../contestant.ts'), [`${scenario}`, `${contestant}`], { serialization: 'advanced', execArgv })
        .on('message', (measurement) => resolve(measurement as Measurement))
        .on('close', (code) => reject(new Error(`A contestant ended with code ${code} and no result.`)));
    }),
  close: async () => {},
});

/** `model` is the path of a .glb file, for the scenes of bones to use in place of their own. */
export async function inChromium(model?: string): Promise<BenchHost> {
  const outDir = mkdtempSync(join(tmpdir(), 'bitween-bench-'));
  const alias = [
    { find: /^bitween$/, replacement: pathTo('../../dist/ecs/src/index.js') },
    { find: /^bitween\/(\w+)$/, replacement: pathTo('../../dist/$1/src/index.js') },
  ];
  const config = { configFile: false as const, root: pathTo('..'), logLevel: 'error' as const, build: { outDir } };
  await build({
    ...config,
    resolve: { alias },
    define: { BENCH_MODEL: model ? `'${readFileSync(model, 'base64')}'` : 'undefined' },
  });
  // An isolated page gets a clock that is good to 5 µs.
  const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, headers } });
  const browser = await launchChromium();
  return {
    name: `Chromium ${browser.version()}`,
    async run(scenario, contestant) {
      // A page of its own context shares no compiled code with the last.
      const page = await browser.newPage();
      await page.goto(server.resolvedUrls?.local[0] as string);
      const measurement = await page.evaluate<Measurement>(`runContestant(${scenario}, ${contestant})`);
      await page.close();
      return measurement;
    },
    async close() {
      await browser.close();
      await server.close();
      rmSync(outDir, { recursive: true, force: true });
    },
  };
}

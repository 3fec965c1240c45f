/** Where contestants run: each alone, in a Node process or a Chromium page of its own. */
import { fork } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { launchChromium } from '../../scripts/chromium.js';
import type { Measurement } from './types.js';

export interface BenchHost {
  readonly name: string;
  /** `passTurn` is for a contestant that takes turns with another. */
  run(scenario: number, contestant: number, passTurn?: () => Promise<void>): Promise<Measurement>;
  close(): Promise<void>;
}

const pathTo = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** `dist` is the build of bitween that the contestants import. */
export function inNode(dist: string): BenchHost {
  const folder = mkdtempSync(join(tmpdir(), 'bitween-bench-'));
  const paths = {
    bitween: [`${dist}/ecs/src/index.js`],
    'bitween/*': [`${dist}/*/src/index.js`],
    'bitween-inspection': [`${dist}/ecs/src/inspection.js`],
  };
  const config = { extends: pathTo('../../tsconfig.base.json'), compilerOptions: { paths }, include: [pathTo('..')] };
  const env = { ...process.env, TSX_TSCONFIG_PATH: join(folder, 'tsconfig.json') };
  writeFileSync(env.TSX_TSCONFIG_PATH, JSON.stringify(config));
  const execArgv = [...process.execArgv, '--expose-gc', '--max-old-space-size=4096'];
  return {
    name: `Node ${process.version}`,
    run: (scenario, contestant, passTurn) =>
      new Promise((resolve, reject) => {
        const args = [`${scenario}`, `${contestant}`, passTurn ? 'in turns' : 'alone'];
        const child = fork(pathTo('../contestant.ts'), args, { serialization: 'advanced', execArgv, env });
        child
          .on('message', (message) => {
            if (message === 'pass') passTurn?.().then(() => child.send('go'));
            else resolve(message as Measurement);
          })
          .on('close', (code) => reject(new Error(`A contestant ended with code ${code} and no result.`)));
      }),
    close: async () => rmSync(folder, { recursive: true, force: true }),
  };
}

/** `model` is the path of a .glb file, for the scenes of bones to use in place of their own. */
export async function inChromium(dist: string, model?: string): Promise<BenchHost> {
  const outDir = mkdtempSync(join(tmpdir(), 'bitween-bench-'));
  const alias = [
    { find: /^bitween$/, replacement: `${dist}/ecs/src/index.js` },
    { find: 'bitween-inspection', replacement: `${dist}/ecs/src/inspection.js` },
    { find: /^bitween\/(\w+)$/, replacement: `${dist}/$1/src/index.js` },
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
    async run(scenario, contestant, passTurn) {
      // A page of its own context shares no compiled code with the last.
      const page = await browser.newPage();
      if (passTurn) await page.exposeFunction('passTurn', passTurn);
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

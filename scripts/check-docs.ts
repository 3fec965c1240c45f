/**
 * Type-checks and runs every `ts` block of the manual, each as a module of its own. A block gets what it uses of
 * bitween's names and of `docs-scene.ts`. A line `console.log(…); // text` must print that text.
 */
import { strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import * as bitween from 'bitween';
import * as scene from './docs-scene.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

function withImports(code: string): string {
  const lacks = (name: string): boolean =>
    new RegExp(`\\b${name}\\b`).test(code) &&
    !new RegExp(`^(const |let |function |import \\{[^}]*\\b)${name}\\b`, 'm').test(code);
  const importOf = (names: object, from: string): string =>
    `import { ${Object.keys(names).filter(lacks)} } from '${from}';`;
  return `${importOf(bitween, 'bitween')}${importOf(scene, '../scripts/docs-scene.js')}\n${code}`;
}

// Inside the checkout, so that the blocks find its packages.
const folder = mkdtempSync(join(root, '.docs-'));
const run = (...args: string[]): string =>
  execFileSync('npx', ['--no', '--', ...args], { cwd: root, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
try {
  const blocks = pages.flatMap((page) =>
    [...readFileSync(join(root, page), 'utf8').matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], i) => {
      const file = join(folder, `${page.replace(/\W/g, '-')}-${i + 1}.ts`);
      writeFileSync(file, withImports(code));
      return { file, code };
    }),
  );
  const compilerOptions = { noUnusedLocals: false, noUnusedParameters: false };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../tsconfig.json', compilerOptions, include: ['*.ts'] }),
  );
  execFileSync('npx', ['--no', '--', 'tsc', '-p', folder], { cwd: root, stdio: 'inherit' });
  for (const { file, code } of blocks) {
    const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(([, text]) => text);
    const printed = run('tsx', '--tsconfig', join(folder, 'tsconfig.json'), file).trim();
    if (promised.length > 0) strictEqual(printed, promised.join('\n'), `${file} printed ${printed}`);
  }
  console.log(`The manual's ${blocks.length} code blocks compile and run.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}

/**
 * Type-checks and runs every `ts` block of the manual, each as a module of its own. A block gets what it uses of
 * bitween's names and of `docs-scene.ts`. A line `console.log(…); // text` must print that text.
 */
import { strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { format } from 'node:util';
import * as bitween from 'bitween';
import * as scene from './docs-scene.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const pages = ['README.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)].filter((name) =>
  name.endsWith('.md'),
);

function withImports(code: string, id: string): string {
  const lacks = (name: string): boolean =>
    new RegExp(`\\b${name}\\b`).test(code) &&
    !new RegExp(`^(const |let |function |import \\{[^}]*\\b)${name}\\b`, 'm').test(code);
  const importOf = (names: object, from: string): string =>
    `import { ${Object.keys(names).filter(lacks)} } from '${from}';`;
  return `${importOf(bitween, 'bitween')}${importOf(scene, `./${id}-scene.js`)}\n${code}`;
}

async function printedBy(file: string): Promise<string> {
  const { log } = console;
  const lines: string[] = [];
  console.log = (...values) => lines.push(format(...values));
  try {
    await import(pathToFileURL(file).href);
    // A block may print from a promise.
    await new Promise(setImmediate);
  } finally {
    console.log = log;
  }
  return lines.join('\n');
}

// Inside the checkout, so that the blocks find its packages.
const folder = mkdtempSync(join(root, '.docs-'));
try {
  const blocks = pages.flatMap((page) =>
    [...readFileSync(join(root, page), 'utf8').matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], i) => {
      const id = `${page.replace(/\W/g, '-')}-${i + 1}`;
      const file = join(folder, `${id}.ts`);
      writeFileSync(file, withImports(code, id));
      // Each block gets a scene of its own, so that one process can run them all.
      copyFileSync(join(root, 'scripts/docs-scene.ts'), join(folder, `${id}-scene.ts`));
      return { file, code };
    }),
  );
  const compilerOptions = { noUnusedLocals: false, noUnusedParameters: false };
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: '../tsconfig.json', compilerOptions, include: ['*.ts'] }),
  );
  execFileSync('npx', ['--no', '--', 'tsc', '-p', folder], { cwd: root, stdio: 'inherit' });
  console.warn = (warning) => {
    throw new Error(`An example gets a warning. ${warning}`);
  };
  for (const { file, code } of blocks) {
    const promised = [...code.matchAll(/^console\.log\(.*\); \/\/ (.*)$/gm)].map(([, text]) => text);
    const printed = await printedBy(file);
    if (promised.length > 0) strictEqual(printed, promised.join('\n'), `${file} printed ${printed}`);
    (await import(pathToFileURL(file.replace(/\.ts$/, '-scene.ts')).href)).playOn();
  }
  console.log(`The manual's ${blocks.length} code blocks compile and run.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}

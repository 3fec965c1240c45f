/**
 * Installs the package as a user would, into empty projects outside the checkout, and
 * type-checks and runs the README's example there, with no DOM and no Pixi. The git URL
 * gives the last commit. publint and Are the Types Wrong check the tarball first.
 */
import { strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const read = (name: string): string => readFileSync(join(root, name), 'utf8');
const { name, version, devDependencies } = JSON.parse(read('package.json'));

const example = /```ts\n(.*?)```/s.exec(read('README.md'))?.[1] ?? '';
const promised = /^console\.log\(.*\); \/\/ (.*)$/m.exec(example)?.[1];
if (!promised) throw new Error("The README's first example must end with console.log(…); // what it prints");

const OTHER_ENTRIES = `
import { easing } from 'bitween/easing';
import { vec3 } from 'bitween/math';
console.log(easing('inQuad')(vec3.length([0.5, 0, 0])));
`;

function run(cwd: string, command: string, ...args: string[]): string {
  // Started by `npm run`, a child npm would take this checkout for its project.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !/^npm_(package|lifecycle|config_local)/.test(key)),
  );
  return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] }).trim();
}

function checkProject(project: string, source: string, bitecs: string, program: string): void {
  mkdirSync(project);
  const compilerOptions = { strict: true, module: 'nodenext', target: 'es2022', types: [] };
  writeFileSync(join(project, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(project, 'example.ts'), program);
  writeFileSync(join(project, 'entries.ts'), OTHER_ENTRIES);
  run(
    project,
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    source,
    `bitecs@${bitecs}`,
    `typescript@${devDependencies.typescript}`,
  );
  run(project, 'npx', '--no', 'tsc');
  strictEqual(run(project, 'node', 'example.js'), promised);
  strictEqual(run(project, 'node', 'entries.js'), '0.25');
  console.log(
    `The README's example runs from ${source.startsWith('git') ? 'a git URL' : 'the tarball'}, on bitECS ${bitecs}.`,
  );
}

const scratch = mkdtempSync(join(tmpdir(), 'bitween-package-'));
try {
  run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  const tarball = join(scratch, `${name}-${version}.tgz`);
  console.log(run(root, 'npx', '--no', '--', 'publint', 'run', '--strict', tarball));
  console.log(run(root, 'npx', '--no', '--', 'attw', '--profile', 'esm-only', '--no-definitely-typed', tarball));
  const forOldBitecs = example.replace(/addComponent\(world, (\w+), (\w+)\)/g, 'addComponent(world, $2, $1)');
  checkProject(join(scratch, 'tarball'), tarball, '0.4.0', example);
  checkProject(join(scratch, 'tarball-old'), tarball, '0.3.40', forOldBitecs);
  checkProject(join(scratch, 'git'), `git+${pathToFileURL(root).href.replace(/\/$/, '')}`, '0.4.0', example);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

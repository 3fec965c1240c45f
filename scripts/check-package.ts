/**
 * Installs the package as a user would, into empty projects outside the checkout, each with a toolchain that games have.
 * The git URL gives the last commit. publint and Are the Types Wrong check the tarball.
 */
import { deepStrictEqual, match, strictEqual } from 'node:assert';
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { OUTSIDE_ENV } from './outside-env.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const read = (name: string): string => readFileSync(join(root, name), 'utf8');
const { name, version, devDependencies } = JSON.parse(read('package.json'));
const scratch = mkdtempSync(join(tmpdir(), 'bitween-package-'));
const tarball = join(scratch, `${name}-${version}.tgz`);

const example = /```ts\n(.*?)```/s.exec(read('README.md'))?.[1] ?? '';
const promised = /^console\.log\(.*\); \/\/ (.*)$/m.exec(example)?.[1];
if (!promised) throw new Error("The README's first example must end with console.log(…); // what it prints");

const GAME = { 'game.cjs': read('test/consumers/game.cjs'), 'print.cjs': "console.log(require('./game.cjs'));" };
const GAME_SAYS = 'x is 2, and 1 is moving';

async function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(command, args, { cwd, env: OUTSIDE_ENV })).stdout.trim();
  } catch (error) {
    const { stdout, stderr } = error as Record<string, string>;
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${stdout}\n${stderr}`);
  }
}

class Project {
  readonly folder = mkdtempSync(join(scratch, 'project-'));

  static async with(
    title: string,
    packages: readonly string[],
    files: Readonly<Record<string, string>>,
    type = 'module',
  ): Promise<Project> {
    console.log(title);
    const project = new Project();
    project.write({ 'package.json': JSON.stringify({ private: true, type }), ...files });
    await run(project.folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages);
    return project;
  }

  write(files: Readonly<Record<string, string>>): void {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, path)), { recursive: true });
      writeFileSync(join(this.folder, path), text);
    }
  }

  node(...args: string[]): Promise<string> {
    return run(this.folder, 'node', ...args);
  }

  tool(...args: string[]): Promise<string> {
    return run(this.folder, 'npx', '--no', '--', ...args);
  }

  async compile(files: readonly string[], options: object): Promise<void> {
    const compilerOptions = { strict: true, target: 'es2022', types: [], ...options };
    this.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, files }) });
    await this.tool('tsc');
  }

  /** The message of the error that a module throws. */
  errorOf(code: string): Promise<string> {
    this.write({
      'fails.mjs': code,
      'catch.mjs': "await import('./fails.mjs').catch(({ message }) => console.log(message));",
    });
    return this.node('catch.mjs');
  }
}

async function checkReadme(source: string, bitecs: string): Promise<Project> {
  const program = bitecs.startsWith('0.3')
    ? example.replace(/addComponent\(world, (\w+), (\w+)\)/g, 'addComponent(world, $2, $1)')
    : example;
  const title = `The README's example, from ${source === tarball ? 'the tarball' : 'a git URL'}, on bitECS ${bitecs}`;
  const project = await Project.with(title, [source, `bitecs@${bitecs}`, `typescript@${devDependencies.typescript}`], {
    'example.ts': program,
  });
  await project.compile(['example.ts'], { module: 'nodenext' });
  strictEqual(await project.node('example.js'), promised);
  return project;
}

function checkLinks({ folder }: Project): void {
  const home = join(folder, 'node_modules', name);
  const pages = ['README.md', ...readdirSync(join(home, 'docs')).map((page) => `docs/${page}`)].filter((page) =>
    page.endsWith('.md'),
  );
  const broken = pages.flatMap((page) =>
    [...readFileSync(join(home, page), 'utf8').matchAll(/\]\((?!https:)([^)#]+)/g)]
      .map(([, path]) => join(home, dirname(page), path))
      .filter((path) => !existsSync(path)),
  );
  deepStrictEqual(broken, []);
}

async function checkTypes(typescript: string, resolutions: readonly string[]): Promise<void> {
  const files = { 'types.ts': read('test/consumers/types.ts'), 'pixi-types.ts': read('test/consumers/pixi-types.ts') };
  const packages = [tarball, 'bitecs@0.3.40', `typescript@${typescript}`, `pixi.js@${devDependencies['pixi.js']}`];
  const project = await Project.with(`TypeScript ${typescript}, with ${resolutions.join(', ')}`, packages, files);
  for (const moduleResolution of resolutions) {
    const isNode16 = moduleResolution === 'node16';
    const options = { noEmit: true, moduleResolution, module: isNode16 ? 'node16' : 'esnext' };
    await project.compile(['types.ts'], options);
    await project.compile(['pixi-types.ts'], { ...options, skipLibCheck: true });
    if (!isNode16) continue;
    // bitECS 0.3 has no declarations for `require`.
    project.write({
      'types.cts': files['types.ts'].replace(
        /^import .* 'bitecs';$/m,
        'declare const createWorld: () => object, addEntity: (world: object) => number;',
      ),
    });
    await project.compile(['types.cts'], options);
  }
}

async function checkCommonJs(): Promise<void> {
  const test = `test('the game', () => expect(require('./game.cjs')).toBe('${GAME_SAYS}'));`;
  const project = await Project.with(
    'require and Jest, on bitECS 0.3.40',
    [tarball, 'bitecs@0.3.40', 'jest@29.7.0'],
    { ...GAME, 'game.test.js': test },
    'commonjs',
  );
  strictEqual(await project.node('print.cjs'), GAME_SAYS);
  await project.tool('jest');
  const mixed = `
    import { createRequire } from 'node:module';
    import { animationSystem } from 'bitween';
    animationSystem(createRequire(import.meta.url)('bitecs').createWorld(), 16);`;
  match(await project.errorOf(mixed), /two copies of bitECS.*both with require/);
}

async function checkWebpack4(): Promise<void> {
  const files = { ...GAME, 'src/index.js': "import 'bitween';\nimport said from '../game.cjs';\nconsole.log(said);" };
  const project = await Project.with(
    'webpack 4',
    [tarball, 'bitecs@0.3.40', 'webpack@4.47.0', 'webpack-cli@3.3.12'],
    files,
    'commonjs',
  );
  await project.tool('webpack', '--mode', 'production');
  strictEqual(await project.node('dist/main.js'), GAME_SAYS);
}

async function checkOldHosts(): Promise<void> {
  const project = await Project.with(
    'bitECS 0.3.38 and Pixi 7',
    [tarball, '--save-exact', 'bitecs@0.3.38', 'pixi.js@7.4.3'],
    GAME,
  );
  strictEqual(await project.node('print.cjs'), GAME_SAYS);
  const binding = `
    import { Container } from '@pixi/display';
    import { addEntity, createWorld } from 'bitecs';
    import { createPixiAdapter } from 'bitween/pixi';
    const world = createWorld();
    createPixiAdapter(world).bind(addEntity(world), new Container());`;
  match(await project.errorOf(binding), /Pixi 7 or older.*needs Pixi 8/);

  const older = await Project.with('bitECS 0.3.34 is refused', [tarball, '--force', 'bitecs@0.3.34'], {});
  const stepping =
    "import { createWorld } from 'bitecs'; import { animationSystem } from 'bitween'; animationSystem(createWorld(), 16);";
  match(await older.errorOf(stepping), /older than 0\.3\.37/);
}

async function checkTarball(): Promise<void> {
  console.log('publint and Are the Types Wrong');
  await run(root, 'npx', '--no', '--', 'publint', 'run', '--strict', tarball);
  await run(root, 'npx', '--no', '--', 'attw', '--no-definitely-typed', tarball);
}

/** The slowest comes first. */
const checks: (() => Promise<unknown>)[] = [
  () => checkReadme(`git+${pathToFileURL(root).href.replace(/\/$/, '')}`, '0.4.0'),
  checkTarball,
  async () => checkLinks(await checkReadme(tarball, '0.4.0')),
  () => checkReadme(tarball, '0.3.40'),
  () => checkTypes('4.9.5', ['node', 'node16']),
  () => checkTypes('5.3.3', ['node', 'node16', 'bundler']),
  () => checkTypes(devDependencies.typescript, ['node16', 'bundler']),
  checkCommonJs,
  checkWebpack4,
  checkOldHosts,
];

/** Installing is partly waiting, so more go at once than a small machine has cores. */
const AT_ONCE = 3;

async function takeTurns(): Promise<void> {
  for (let check = checks.shift(); check; check = checks.shift()) await check();
}

try {
  // The set-up has built it, and the install from git tries `prepare`.
  await run(root, 'npm', 'pack', '--silent', '--ignore-scripts', '--pack-destination', scratch);
  for (const outcome of await Promise.allSettled(Array.from({ length: AT_ONCE }, takeTurns)))
    if (outcome.status === 'rejected') throw outcome.reason;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

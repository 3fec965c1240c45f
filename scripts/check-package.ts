/**
 * Installs the package as a user would, into empty projects outside the checkout, each with a toolchain that games have.
 * The git URL gives the last commit. publint and Are the Types Wrong check the tarball first.
 */
import { deepStrictEqual, match, strictEqual } from 'node:assert';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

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

function run(cwd: string, command: string, ...args: string[]): string {
  // Started by `npm run`, a child npm would take this checkout for its project.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([key]) => !/^npm_(package|lifecycle|config_local)/.test(key)),
  );
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();
  } catch (error) {
    const { stdout, stderr } = error as Record<string, string>;
    throw new Error(`${command} ${args.join(' ')} failed in ${cwd}:\n${stdout}\n${stderr}`);
  }
}

class Project {
  readonly folder: string;

  constructor(title: string, packages: readonly string[], files: Readonly<Record<string, string>>, type = 'module') {
    console.log(title);
    this.folder = mkdtempSync(join(scratch, 'project-'));
    this.write({ 'package.json': JSON.stringify({ private: true, type }), ...files });
    run(this.folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
  }

  write(files: Readonly<Record<string, string>>): void {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, path)), { recursive: true });
      writeFileSync(join(this.folder, path), text);
    }
  }

  node(...args: string[]): string {
    return run(this.folder, 'node', ...args);
  }

  tool(...args: string[]): string {
    return run(this.folder, 'npx', '--no', '--', ...args);
  }

  compile(files: readonly string[], options: object): void {
    const compilerOptions = { strict: true, target: 'es2022', types: [], ...options };
    this.write({ 'tsconfig.json': JSON.stringify({ compilerOptions, files }) });
    this.tool('tsc');
  }

  /** The message of the error that a module throws. */
  errorOf(code: string): string {
    this.write({
      'fails.mjs': code,
      'catch.mjs': "await import('./fails.mjs').catch(({ message }) => console.log(message));",
    });
    return this.node('catch.mjs');
  }
}

function checkReadme(source: string, bitecs: string): Project {
  const program = bitecs.startsWith('0.3')
    ? example.replace(/addComponent\(world, (\w+), (\w+)\)/g, 'addComponent(world, $2, $1)')
    : example;
  const title = `The README's example, from ${source === tarball ? 'the tarball' : 'a git URL'}, on bitECS ${bitecs}`;
  const project = new Project(title, [source, `bitecs@${bitecs}`, `typescript@${devDependencies.typescript}`], {
    'example.ts': program,
  });
  project.compile(['example.ts'], { module: 'nodenext' });
  strictEqual(project.node('example.js'), promised);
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

function checkTypes(typescript: string, resolutions: readonly string[]): void {
  const files = { 'types.ts': read('test/consumers/types.ts'), 'pixi-types.ts': read('test/consumers/pixi-types.ts') };
  const packages = [tarball, 'bitecs@0.3.40', `typescript@${typescript}`, `pixi.js@${devDependencies['pixi.js']}`];
  const project = new Project(`TypeScript ${typescript}, with ${resolutions.join(', ')}`, packages, files);
  for (const moduleResolution of resolutions) {
    const isNode16 = moduleResolution === 'node16';
    const options = { noEmit: true, moduleResolution, module: isNode16 ? 'node16' : 'esnext' };
    project.compile(['types.ts'], options);
    project.compile(['pixi-types.ts'], { ...options, skipLibCheck: true });
    if (!isNode16) continue;
    // bitECS 0.3 has no declarations for `require`.
    project.write({
      'types.cts': files['types.ts'].replace(
        /^import .* 'bitecs';$/m,
        'declare const createWorld: () => object, addEntity: (world: object) => number;',
      ),
    });
    project.compile(['types.cts'], options);
  }
}

function checkCommonJs(): void {
  const test = `test('the game', () => expect(require('./game.cjs')).toBe('${GAME_SAYS}'));`;
  const project = new Project(
    'require and Jest, on bitECS 0.3.40',
    [tarball, 'bitecs@0.3.40', 'jest@29.7.0'],
    { ...GAME, 'game.test.js': test },
    'commonjs',
  );
  strictEqual(project.node('print.cjs'), GAME_SAYS);
  project.tool('jest');
  const mixed = `
    import { createRequire } from 'node:module';
    import { animationSystem } from 'bitween';
    animationSystem(createRequire(import.meta.url)('bitecs').createWorld(), 16);`;
  match(project.errorOf(mixed), /two copies of bitECS.*both with require/);
}

function checkWebpack4(): void {
  const files = { ...GAME, 'src/index.js': "import 'bitween';\nimport said from '../game.cjs';\nconsole.log(said);" };
  const project = new Project(
    'webpack 4',
    [tarball, 'bitecs@0.3.40', 'webpack@4.47.0', 'webpack-cli@3.3.12'],
    files,
    'commonjs',
  );
  project.tool('webpack', '--mode', 'production');
  strictEqual(project.node('dist/main.js'), GAME_SAYS);
}

function checkOldHosts(): void {
  const project = new Project(
    'bitECS 0.3.38 and Pixi 7',
    [tarball, '--save-exact', 'bitecs@0.3.38', 'pixi.js@7.4.3'],
    GAME,
  );
  strictEqual(project.node('print.cjs'), GAME_SAYS);
  const binding = `
    import { Container } from '@pixi/display';
    import { addEntity, createWorld } from 'bitecs';
    import { createPixiAdapter } from 'bitween/pixi';
    const world = createWorld();
    createPixiAdapter(world).bind(addEntity(world), new Container());`;
  match(project.errorOf(binding), /Pixi 7 or older.*needs Pixi 8/);

  const older = new Project('bitECS 0.3.34 is refused', [tarball, '--force', 'bitecs@0.3.34'], {});
  const stepping =
    "import { createWorld } from 'bitecs'; import { animationSystem } from 'bitween'; animationSystem(createWorld(), 16);";
  match(older.errorOf(stepping), /older than 0\.3\.37/);
}

try {
  run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch);
  console.log(run(root, 'npx', '--no', '--', 'publint', 'run', '--strict', tarball));
  console.log(run(root, 'npx', '--no', '--', 'attw', '--no-definitely-typed', tarball));
  checkLinks(checkReadme(tarball, '0.4.0'));
  checkReadme(tarball, '0.3.40');
  checkTypes('4.9.5', ['node', 'node16']);
  checkTypes('5.3.3', ['node', 'node16', 'bundler']);
  checkTypes(devDependencies.typescript, ['node16', 'bundler']);
  checkCommonJs();
  checkWebpack4();
  checkOldHosts();
  checkReadme(`git+${pathToFileURL(root).href.replace(/\/$/, '')}`, '0.4.0');
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

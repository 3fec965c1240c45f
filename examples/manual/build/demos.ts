/**
 * A code block that comes after `<!-- demo: name -->` is shown with a demo, which runs that very code on the stage of that
 * name. In a repository, the comment does not show.
 */
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { MarkdownRenderer, Plugin } from 'vitepress';
import { createScene } from '../demo/scene.js';
import { ROOT, read } from './pages.js';

const LIST = 'virtual:demos';
/** No such folder exists. A path in the gallery lets the code find the gallery's packages. */
const FOLDER = `${ROOT.replaceAll('\\', '/')}examples/manual/code/`;
const EXPORTS = Object.keys(createRequire(ROOT)('bitween'));
/** Names that only one stage has. */
const PROPS = ['curve', 'gltf', 'scene'];

export function markDemos(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('mark-demos', ({ tokens, Token }) => {
    for (let i = 0; i < tokens.length; i++) {
      const name = tokens[i].type === 'html_block' && /^<!-- demo: ([\w-]+) -->/.exec(tokens[i].content)?.[1];
      if (!name) continue;
      tokens[i].content = `<Demo name="${name}">`;
      tokens.splice(i + 2, 0, Object.assign(new Token('html_block', '', 0), { content: '</Demo>' }));
    }
  });
}

const findDemos = (): { name: string; path: string; code: string }[] =>
  readdirSync(`${ROOT}docs`)
    .filter((file) => file.endsWith('.md'))
    .flatMap((file) =>
      [...read(`docs/${file}`).matchAll(/^<!-- demo: ([\w-]+) -->\s+```ts\n(.*?)^```/gms)].map(([, name, code]) => ({
        name,
        path: `${ROOT}docs/${file}`,
        code,
      })),
    );

/** The code gets what it uses of bitween's names and of the scene's. */
function moduleFor(name: string, code: string): string {
  const imports = /^import .*;$/gm;
  const used = (names: string[]): string[] => names.filter((each) => new RegExp(`\\b${each}\\b`).test(code));
  return `import { ${used(EXPORTS)} } from 'bitween';
    ${code.match(imports)?.join('\n') ?? ''}
    export { default as stage } from '../stages/${name}.ts';
    export function run({ ${used([...Object.keys(createScene()), ...PROPS])} }) {{
      ${code.replace(imports, '')}
    }}`;
}

export function demoModules(): Plugin {
  return {
    name: 'demo-modules',
    resolveId: (id) => (id === LIST || id.startsWith(FOLDER) ? id : null),
    load(id, options) {
      if (id === LIST) {
        const demos = options?.ssr ? [] : findDemos();
        return `export default { ${demos.map(({ name }) => `'${name}': () => import('${FOLDER}${name}.ts')`)} };`;
      }
      const demo = id.startsWith(FOLDER) && findDemos().find(({ name }) => id === `${FOLDER}${name}.ts`);
      if (!demo) return null;
      this.addWatchFile(demo.path);
      return moduleFor(demo.name, demo.code);
    },
  };
}

import type { Plugin } from 'rolldown';
import { parseSync, Visitor } from 'rolldown/utils';

/**
 * A minifier moves a function that has one caller into that call, as an expression. The engine then makes a closure each
 * time, so a step makes garbage. This marks each call of a module's or an imported function, for our minifier and a game's.
 */
export const keepFunctions: Plugin = {
  name: 'keep-functions',
  transform(code, id) {
    const { program } = parseSync(id, code);
    const names = new Set<string>();
    const calls: { name: string; start: number }[] = [];
    new Visitor({
      FunctionDeclaration: (node) => names.add(node.id?.name ?? ''),
      ImportSpecifier: (node) => names.add(node.local.name),
      CallExpression({ callee, start }) {
        // A call that is marked as pure runs once, as its module loads.
        if (callee.type === 'Identifier' && !code.endsWith('__PURE__ */ ', start))
          calls.push({ name: callee.name, start });
      },
    }).visit(program);
    const cuts = calls.flatMap(({ name, start }) => (names.has(name) ? start : [])).sort((a, b) => a - b);
    return [0, ...cuts].map((start, i) => code.slice(start, cuts[i])).join('/* @__NOINLINE__ */ ');
  },
};

import { fileURLToPath } from 'node:url';
import { SUBPATHS } from './subpaths.js';

const source = (name: string): string => fileURLToPath(new URL(`../packages/${name}/src/index.ts`, import.meta.url));

/** For Vite: leads each published name to its source. */
export const SOURCE_ALIASES = [
  ...SUBPATHS.map((name) => ({ find: `bitween/${name}`, replacement: source(name) })),
  { find: /^bitween$/, replacement: source('ecs') },
];

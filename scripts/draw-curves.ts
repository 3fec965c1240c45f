/** Draws the manual's chart of curves. */
import { writeFileSync } from 'node:fs';
import { plotEasing } from 'bitween/easing';
import { CATALOGUE } from '../examples/easing/catalogue.js';

writeFileSync(new URL('../docs/images/curves.svg', import.meta.url), `${plotEasing(CATALOGUE, { columns: 8 })}\n`);

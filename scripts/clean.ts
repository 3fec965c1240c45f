import { rmSync } from 'node:fs';

// tsc never deletes, and the output of a renamed file would otherwise be published.
rmSync(new URL('../dist', import.meta.url), { recursive: true, force: true });

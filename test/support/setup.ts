import { beforeEach } from 'vitest';
import { resetIds } from './ids.js';

// Pixi reads this on import, and Node 20 has none.
globalThis.navigator ??= { userAgent: '' };

beforeEach(resetIds);

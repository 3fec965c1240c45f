import { beforeEach } from 'vitest';
import { resetIds } from './ids.js';

beforeEach(resetIds);

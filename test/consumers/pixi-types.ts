/** Apart from `types.ts`, since Pixi's own declarations need `skipLibCheck`. */
import { createPixiAdapter } from 'bitween/pixi';

createPixiAdapter({}, { position: { x: [0], y: [0] } }).sync();
// @ts-expect-error: a property that cannot be mapped
createPixiAdapter({}, { skew: [0] });

export { readSpriteSheet, type SpriteSheet, type SpriteSheetOptions } from './read.js';

/** Colours packed as 0xRRGGBB, blended in OKLab, which keeps brightness even. */
import { pow } from '../../../../math/src/elementary.js';
import type { Kind, Span } from '../../storage/rows/motion.js';
import { colorKind } from './color.js';

// Björn Ottosson's OKLab is a linear map of the cube roots of these cone responses,
// so blending the roots is blending in OKLab. Both matrices are his, row by row.
const RGB_TO_CONES = [
  0.4122214708, 0.5363325363, 0.0514459929, 0.2119034982, 0.6806995451, 0.1073969566, 0.0883024619, 0.2817188376,
  0.6299787005,
];
const CONES_TO_RGB = [
  4.0767416621, -3.3077115913, 0.2309699292, -1.2684380046, 2.6097574011, -0.3413193965, -0.0041960863, -0.7034186147,
  1.707614701,
];

/** Light is looked up in this many equal steps. No step spans more than two bytes. */
const LEVELS = 4096;

/** The light of each half step of a channel: even entries decode a byte, and odd ones are where rounding tips over. */
const light = /* @__PURE__ */ new Float64Array(512);
/** The byte at the foot of each step of light. */
const bytes = /* @__PURE__ */ new Uint8Array(LEVELS + 1);

function measureLight(): void {
  for (let i = 0; i < 511; i++) light[i] = i / 510 <= 0.04045 ? i / 510 / 12.92 : pow((i / 510 + 0.055) / 1.055, 2.4);
  light[511] = Infinity;
  for (let level = 0, byte = 0; level <= LEVELS; level++) {
    if (level / LEVELS >= light[2 * byte + 1]) byte++;
    bytes[level] = byte;
  }
}

function unpack(color: number, roots: Float64Array): void {
  if (light[511] === 0) measureLight();
  const red = light[2 * (color >> 16)];
  const green = light[2 * ((color >> 8) & 255)];
  const blue = light[2 * (color & 255)];
  for (let i = 0; i < 3; i++)
    roots[i] = pow(RGB_TO_CONES[3 * i] * red + RGB_TO_CONES[3 * i + 1] * green + RGB_TO_CONES[3 * i + 2] * blue, 1 / 3);
}

function pack({ kernel: { values }, count }: Span): void {
  for (let i = 0; i < count; i++) {
    const long = values[0][i] * values[0][i] * values[0][i];
    const medium = values[1][i] * values[1][i] * values[1][i];
    const short = values[2][i] * values[2][i] * values[2][i];
    let packed = 0;
    for (let row = 0; row < 9; row += 3) {
      const sum = CONES_TO_RGB[row] * long + CONES_TO_RGB[row + 1] * medium + CONES_TO_RGB[row + 2] * short;
      const level = sum > 0 ? Math.min(sum, 1) : 0;
      const byte = bytes[(level * LEVELS) | 0];
      packed = (packed << 8) | (byte + +(level >= light[2 * byte + 1]));
    }
    values[0][i] = packed;
  }
}

export const OKLAB: Kind = /* @__PURE__ */ colorKind('oklab', 3, unpack, pack);

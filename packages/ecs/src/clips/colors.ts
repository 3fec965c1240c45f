/** Mixers for colours packed as 0xRRGGBB. Each channel is clamped by itself, so an overshoot never spills. */
import { pow } from '../../../math/src/elementary.js';
import { mixColor } from '../kernel/js-kernel.js';
import type { Mixer } from './mixing.js';

export const mixSrgb: Mixer = ({ from, to, out, share }, first, end) => {
  for (let i = first; i < end; i++) out[i] = mixColor(from[i], to[i], share);
};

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

/** The light of each half step of a channel: even entries decode a byte, and odd ones are where rounding tips over. */
let lightOfHalfSteps: Float64Array | undefined;
const roots = /* @__PURE__ */ new Float64Array(6);
const cones = /* @__PURE__ */ new Float64Array(3);

function measureLight(): Float64Array {
  return Float64Array.from({ length: 511 }, (_, i) => {
    const encoded = i / 510;
    return encoded <= 0.04045 ? encoded / 12.92 : pow((encoded + 0.055) / 1.055, 2.4);
  });
}

function unpackToRoots(light: Float64Array, color: number, at: number): void {
  const red = light[2 * ((color >> 16) & 255)];
  const green = light[2 * ((color >> 8) & 255)];
  const blue = light[2 * (color & 255)];
  for (let i = 0; i < 3; i++) {
    roots[at + i] = pow(
      RGB_TO_CONES[3 * i] * red + RGB_TO_CONES[3 * i + 1] * green + RGB_TO_CONES[3 * i + 2] * blue,
      1 / 3,
    );
  }
}

function packCones(light: Float64Array): number {
  let packed = 0;
  for (let i = 0; i < 9; i += 3) {
    const level = CONES_TO_RGB[i] * cones[0] + CONES_TO_RGB[i + 1] * cones[1] + CONES_TO_RGB[i + 2] * cones[2];
    let byte = 0;
    for (let bit = 128; bit > 0; bit >>= 1) if (level >= light[2 * (byte + bit) - 1]) byte += bit;
    packed = (packed << 8) | byte;
  }
  return packed;
}

export const mixOklab: Mixer = ({ from, to, out, share }, first, end) => {
  lightOfHalfSteps ??= measureLight();
  for (let field = first; field < end; field++) {
    unpackToRoots(lightOfHalfSteps, from[field] & 0xffffff, 0);
    unpackToRoots(lightOfHalfSteps, to[field] & 0xffffff, 3);
    for (let i = 0; i < 3; i++) {
      const root = roots[i] + (roots[3 + i] - roots[i]) * share;
      cones[i] = root * root * root;
    }
    out[field] = packCones(lightOfHalfSteps);
  }
};

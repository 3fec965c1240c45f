/** Between world and window coordinates. It stands apart from `mat4`, so that `vec3` can be bundled without it. */
import type { Numbers, ReadonlyNumbers } from './types.js';

const COLUMNS = 5;
const POINT = 4;

/** Four rows: projection × view, with a point as a fifth column. */
const rows = /* @__PURE__ */ new Float64Array(4 * COLUMNS);
const result = /* @__PURE__ */ new Float64Array(4);

function combine(view: ReadonlyNumbers, projection: ReadonlyNumbers): void {
  for (let row = 0; row < 4; row++) {
    for (let column = 0; column < 4; column++) {
      let sum = 0;
      for (let k = 0; k < 4; k++) sum += projection[4 * k + row] * view[4 * column + k];
      rows[row * COLUMNS + column] = sum;
    }
  }
}

/** Gauss–Jordan elimination into `result`. Returns false, with `result` untouched, if the matrix is singular. */
function solve(): boolean {
  for (let column = 0; column < 4; column++) {
    const top = column * COLUMNS;
    let pivot = top;
    for (let row = top + COLUMNS; row < rows.length; row += COLUMNS) {
      if (Math.abs(rows[row + column]) > Math.abs(rows[pivot + column])) pivot = row;
    }
    const divisor = rows[pivot + column];
    if (divisor === 0) return false;
    for (let k = 0; k < COLUMNS; k++) {
      const value = rows[pivot + k] / divisor;
      rows[pivot + k] = rows[top + k];
      rows[top + k] = value;
    }
    for (let row = 0; row < rows.length; row += COLUMNS) {
      const factor = row === top ? 0 : rows[row + column];
      for (let k = 0; k < COLUMNS; k++) rows[row + k] -= factor * rows[top + k];
    }
  }
  for (let i = 0; i < 4; i++) result[i] = rows[i * COLUMNS + POINT];
  return true;
}

/** Where a point appears in `viewport`, `[x, y, width, height]`: y runs up, and depth from 0 (near) to 1 (far). */
export function project<Out extends Numbers>(
  out: Out,
  point: ReadonlyNumbers,
  view: ReadonlyNumbers,
  projection: ReadonlyNumbers,
  viewport: ReadonlyNumbers,
): Out {
  combine(view, projection);
  for (let i = 0, row = 0; i < 4; i++, row += COLUMNS) {
    result[i] = rows[row] * point[0] + rows[row + 1] * point[1] + rows[row + 2] * point[2] + rows[row + 3];
  }
  const w = result[3] || 1;
  out[0] = viewport[0] + (viewport[2] * (result[0] / w + 1)) / 2;
  out[1] = viewport[1] + (viewport[3] * (result[1] / w + 1)) / 2;
  out[2] = (result[2] / w + 1) / 2;
  return out;
}

/** The inverse of `project`. Matrices that cannot be inverted count as the identity. */
export function unproject<Out extends Numbers>(
  out: Out,
  point: ReadonlyNumbers,
  view: ReadonlyNumbers,
  projection: ReadonlyNumbers,
  viewport: ReadonlyNumbers,
): Out {
  combine(view, projection);
  result[0] = (2 * (point[0] - viewport[0])) / viewport[2] - 1;
  result[1] = (2 * (point[1] - viewport[1])) / viewport[3] - 1;
  result[2] = 2 * point[2] - 1;
  result[3] = 1;
  for (let i = 0; i < 4; i++) rows[i * COLUMNS + POINT] = result[i];
  solve();
  const w = result[3] || 1;
  for (let i = 0; i < 3; i++) out[i] = result[i] / w;
  return out;
}

/** An integer array gets the nearest value that it can hold, and never wraps. */

const INTEGER_RANGES: Readonly<Record<string, readonly [least: number, most: number] | undefined>> = {
  Int8Array: [-128, 127],
  Uint8Array: [0, 255],
  Uint8ClampedArray: [0, 255],
  Int16Array: [-32768, 32767],
  Uint16Array: [0, 65535],
  Int32Array: [-2147483648, 2147483647],
  Uint32Array: [0, 4294967295],
};

/** Frames and colours are whole already, and testing for that is several times quicker than rounding. */
export function roundWithin(value: number, least: number, most: number): number {
  const whole = value | 0;
  return whole === value && whole >= least && whole <= most
    ? whole
    : Math.min(Math.max(Math.round(value), least), most);
}

export function toNearestInteger(values: Float64Array, first: number, end: number, kind: string): void {
  const range = INTEGER_RANGES[kind];
  if (!range) return;
  for (let i = first; i < end; i++) values[i] = roundWithin(values[i], range[0], range[1]);
}

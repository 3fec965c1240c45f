/** A longer copy of a typed array. */
export function grown<T extends Int32Array | Float64Array | Uint16Array | Uint8Array>(array: T, length: number): T {
  const longer = new (array.constructor as new (length: number) => T)(length);
  longer.set(array);
  return longer;
}

/**
 * The length to grow a store to. Each growth touches fresh memory for all that it holds, which is most of the cost of
 * starting many tweens, while spare room is not touched until it is used. Only a huge store grows by less than double.
 */
export const roomFor = (count: number): number => Math.ceil(count * (count < 1 << 21 ? 2 : 1.25));

/** A list of integers that keeps its storage when it is emptied, as a plain array does not. */
export class IntList {
  items: Int32Array = new Int32Array(4);
  length = 0;

  push(value: number): void {
    if (this.length === this.items.length) this.items = grown(this.items, 2 * this.length);
    this.items[this.length++] = value;
  }

  includes(value: number): boolean {
    for (let i = this.length - 1; i >= 0; i--) if (this.items[i] === value) return true;
    return false;
  }

  pop(): number {
    return this.items[--this.length];
  }
}

/** Sets an element of a list that only some ids use, without the holes that would make it slow. */
export function setAt<T>(list: (T | undefined)[], id: number, value: T | undefined): void {
  if (value !== undefined) while (list.length <= id) list.push(undefined);
  if (id < list.length) list[id] = value;
}

import { IntList } from '../support/int-list.js';
import { SparseInts } from '../support/sparse-ints.js';

type Holder = Record<string | number, unknown>;
type Numbers = Float64Array;

// What an entry puts back. Each is followed by its target, and then by its data.
const VALUE = 0;
const NUMBERS = 1;
const LIST = 2;
const MAP = 3;
const SET = 4;

const NO_KEYS: readonly string[] = [];

/**
 * A record of what some objects hold, which can be put back into the same objects any number
 * of times. It finds their fields by itself, so a field that is added later cannot be forgotten.
 * Recording over it reuses its storage.
 */
export class Tape {
  private readonly entries: unknown[] = [];
  private length = 0;
  private readonly copies: Numbers[] = [];
  private copyCount = 0;

  /** Starts a new recording. */
  rewind(): void {
    this.length = this.copyCount = 0;
  }

  /** Ends a recording, and lets go of what the last one held beyond it. */
  trim(): void {
    this.entries.fill(undefined, this.length);
    if (this.copies.length > this.copyCount) this.copies.length = this.copyCount;
  }

  /** An object's fields, and the contents of those that are containers. Objects in them are only referred to. */
  keep(object: object, except: readonly string[] = NO_KEYS): void {
    for (const key in object) {
      if (except.includes(key)) continue;
      const value = (object as Holder)[key];
      if (ArrayBuffer.isView(value)) this.keepNumbers(object, key);
      else {
        this.keepValue(object, key);
        if (typeof value === 'object' && value !== null) this.keepContents(value);
      }
    }
  }

  keepValue(holder: object, key: string | number): void {
    this.put(VALUE, holder);
    this.put(key, (holder as Holder)[key]);
  }

  /** Does nothing for an object that is no container. */
  keepContents(container: object): void {
    if (Array.isArray(container)) this.keepList(container);
    else if (container instanceof Map || container instanceof Set) {
      this.put(container instanceof Map ? MAP : SET, container);
      this.entries[this.length++] = container.size;
      container.forEach(this.putEntry);
    } else if (container instanceof IntList) this.keep(container);
    else if (container instanceof SparseInts) {
      const { pages } = container;
      this.keepList(pages);
      for (let page = 0; page < pages.length; page++) if (pages[page]) this.keepNumbers(pages, page);
    }
  }

  play(): void {
    const { entries } = this;
    for (let at = 0; at < this.length; ) {
      const kind = entries[at];
      const target = entries[at + 1];
      const key = entries[at + 2] as number;
      if (kind === VALUE) (target as Holder)[key] = entries[at + 3];
      else if (kind === NUMBERS) putNumbers(target as Holder, key, entries[at + 3] as Numbers);
      else if (kind === LIST) putList(target as unknown[], entries, at + 3, key);
      else putEntries(target as Map<unknown, unknown>, entries, at + 3, key);
      at += kind === VALUE || kind === NUMBERS ? 4 : 3 + (kind === LIST ? key : 2 * key);
    }
  }

  private put(first: unknown, second: unknown): void {
    this.entries[this.length++] = first;
    this.entries[this.length++] = second;
  }

  private readonly putEntry = (value: unknown, key: unknown): void => this.put(key, value);

  private keepNumbers(holder: object, key: string | number): void {
    const numbers = (holder as Holder)[key] as Numbers;
    const spare = this.copies[this.copyCount];
    if (spare?.constructor === numbers.constructor && spare.length === numbers.length) spare.set(numbers);
    else this.copies[this.copyCount] = numbers.slice();
    this.put(NUMBERS, holder);
    this.put(key, this.copies[this.copyCount++]);
  }

  private keepList(list: readonly unknown[]): void {
    const { entries } = this;
    this.put(LIST, list);
    entries[this.length++] = list.length;
    const at = this.length;
    this.length += list.length;
    while (entries.length < this.length) entries.push(undefined);
    // Storing a reference costs more than comparing it, and from one frame to the next few differ.
    for (let i = 0; i < list.length; i++) if (entries[at + i] !== list[i]) entries[at + i] = list[i];
  }
}

/** An array that has grown since is kept, since it would only have to grow again. */
function putNumbers(holder: Holder, key: number, saved: Numbers): void {
  const numbers = holder[key] as Numbers;
  if (numbers.length < saved.length) holder[key] = saved.slice();
  else {
    numbers.set(saved);
    if (numbers.length > saved.length) numbers.fill(0, saved.length);
  }
}

function putList(list: unknown[], entries: readonly unknown[], at: number, length: number): void {
  if (list.length > length) list.length = length;
  for (let i = 0; i < list.length; i++) if (list[i] !== entries[at + i]) list[i] = entries[at + i];
  while (list.length < length) list.push(entries[at + list.length]);
}

function putEntries(
  target: Map<unknown, unknown> | Set<unknown>,
  entries: readonly unknown[],
  at: number,
  size: number,
): void {
  if (holdsJust(target, entries, at, size)) return;
  target.clear();
  for (let i = at; i < at + 2 * size; i += 2) {
    if (target instanceof Map) target.set(entries[i], entries[i + 1]);
    else target.add(entries[i]);
  }
}

/** Order counts: it decides which callback runs first. */
function holdsJust(
  target: Map<unknown, unknown> | Set<unknown>,
  entries: readonly unknown[],
  at: number,
  size: number,
): boolean {
  if (target.size !== size || size === 0) return target.size === size;
  let next = at;
  let isSame = true;
  target.forEach((value: unknown, key: unknown) => {
    isSame &&= entries[next++] === key && entries[next++] === value;
  });
  return isSame;
}

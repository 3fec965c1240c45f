import { grown, IntList } from '../../support/int-list.js';
import type { Numbers, SavedState } from '../../support/saved-state.js';

type Holder = Record<string | number, unknown>;

/** Some numbers, at the start of an array that is reused. */
interface Copy {
  numbers: Numbers;
  length: number;
  isWhole: boolean;
}

// What an entry puts back. Each is followed by its target, and then by its data.
const VALUE = 0;
const NUMBERS = 1;
const LIST = 2;
const MAP = 3;
const SET = 4;

/** A record of what some objects hold, which can be put back into them any number of times. Recording over it reuses its storage. */
export class Recording implements SavedState {
  private readonly entries: unknown[] = [];
  private length = 0;
  private readonly copies: Copy[] = [];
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

  fields<Target extends object>(holder: Target, ...keys: (keyof Target)[]): void {
    for (let i = 0; i < keys.length; i++) this.value(holder, keys[i] as string);
  }

  value(holder: object, key: string | number): void {
    this.put(VALUE, holder);
    this.put(key, (holder as Holder)[key]);
  }

  numbers<Key extends string>(holder: Readonly<Record<Key, Numbers>>, key: Key, length?: number): void {
    const source = holder[key];
    const count = length ?? source.length;
    const copy = this.copies[this.copyCount] ?? { numbers: source.slice(0, 0), length: 0, isWhole: false };
    this.copies[this.copyCount++] = copy;
    if (copy.numbers.constructor !== source.constructor || copy.numbers.length < count)
      copy.numbers = grown(source.slice(0, 0), Math.min(Math.ceil(1.25 * count), source.length));
    copy.length = count;
    copy.isWhole = length === undefined;
    copyNumbers(source, copy.numbers, count);
    this.put(NUMBERS, holder);
    this.put(key, copy);
  }

  contents(...containers: (unknown[] | Map<unknown, unknown> | Set<unknown> | IntList)[]): void {
    for (const container of containers) {
      if (Array.isArray(container)) this.keepList(container);
      else if (container instanceof IntList) {
        this.value(container, 'length');
        this.numbers(container, 'items', container.length);
      } else {
        this.put(container instanceof Map ? MAP : SET, container);
        this.entries[this.length++] = container.size;
        container.forEach(this.putEntry);
      }
    }
  }

  play(): void {
    const { entries } = this;
    for (let at = 0; at < this.length;) {
      const kind = entries[at];
      const target = entries[at + 1];
      const key = entries[at + 2] as number;
      if (kind === VALUE) (target as Holder)[key] = entries[at + 3];
      else if (kind === NUMBERS) putNumbers((target as Holder)[key] as Numbers, entries[at + 3] as Copy);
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

/** Up to this many numbers, a loop is quicker than making a view. */
const FEW_NUMBERS = 16;

function copyNumbers(source: Numbers, target: Numbers, count: number): void {
  if (count === source.length) target.set(source);
  else if (count > FEW_NUMBERS) target.set(source.subarray(0, count));
  else for (let i = 0; i < count; i++) target[i] = source[i];
}

function putNumbers(target: Numbers, { numbers, length, isWhole }: Copy): void {
  copyNumbers(numbers, target, length);
  if (isWhole) target.fill(0, length);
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

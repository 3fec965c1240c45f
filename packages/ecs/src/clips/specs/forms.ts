/**
 * The form of a spec is its keys in their order, and what it has under each but for the numbers that games vary. The
 * forms that one target has been given make a tree, so one walk over a spec finds its form and takes those numbers.
 */

import type { Container } from '../../bind/targets/field.js';

// What a form has under a key.
/** A finite number, which goes to its slot in `numbers`. */
const NUMBER = 0;
/** A literal, whose keys come next in the tree and end with a `CLOSE`. */
const LITERAL = 1;
/** One very value, such as that of `loops`. */
const CONSTANT = 2;
/** Anything, since it is read apart. */
const ANY = 3;

const CLOSE = '}';

// The slots of `numbers`. The first is always NaN.
export const DURATION_SLOT = 1;
export const DELAY_SLOT = 2;
const FIRST_VALUE_SLOT = 3;
const MOST_VALUES = 16;

/** A tree that grows past this is begun anew, since a game may make up ever new forms. */
const MOST_NODES = 256;

/** Those of the last walk. */
export const numbers: Float64Array = /* @__PURE__ */ new Float64Array(FIRST_VALUE_SLOT + MOST_VALUES).fill(NaN);

/** One key of a form. `Leaf` is what is kept for a form that ends here. */
export class FormNode<Leaf> {
  firstChild: FormNode<Leaf> | undefined = undefined;
  sibling: FormNode<Leaf> | undefined = undefined;
  leaf: Leaf | undefined = undefined;
  /** For a root: how many nodes its tree has. */
  size = 0;

  constructor(
    readonly key: string,
    readonly kind: number,
    readonly slot: number,
    readonly constant: unknown,
  ) {}
}

export const createRoot = <Leaf>(): FormNode<Leaf> => new FormNode('', ANY, 0, undefined);

/** Unlike its prototype, an object's `constructor` is read with no call into the engine. */
const isLiteral = (value: unknown): value is Container =>
  typeof value === 'object' && value !== null && value.constructor === Object;

/** Follows a literal's keys from a node, and fills `numbers`. Undefined if the tree has no such way. */
export function followForm<Leaf>(from: FormNode<Leaf>, literal: Container): FormNode<Leaf> | undefined {
  let node: FormNode<Leaf> | undefined = from;
  for (const key in literal) {
    const value = literal[key];
    for (node = node.firstChild; node !== undefined; node = node.sibling) {
      if (node.key !== key) continue;
      const { kind } = node;
      if (
        kind === NUMBER
          ? Number.isFinite(value)
          : kind === LITERAL
            ? isLiteral(value)
            : kind === ANY || node.constant === value
      )
        break;
    }
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in this form, and in a for-in loop, the check is free.
    if (node === undefined || !Object.prototype.hasOwnProperty.call(literal, key)) return undefined;
    if (node.kind === NUMBER) numbers[node.slot] = value as number;
    else if (node.kind === LITERAL) {
      const last: FormNode<Leaf> | undefined = followForm(node, value as Container);
      node = last && childNamed(last, CLOSE);
      if (node === undefined) return undefined;
    }
  }
  return node;
}

export function childNamed<Leaf>(parent: FormNode<Leaf>, key: string): FormNode<Leaf> | undefined {
  let node = parent.firstChild;
  while (node !== undefined && (node.key !== key || node.kind !== ANY)) node = node.sibling;
  return node;
}

/** One number among a spec's values: the keys that lead to it, from `to` or the like on, and its slot. */
export type FormValue = readonly [keys: readonly string[], slot: number];

/** A form, as the nodes that it would have in a tree. */
export class Form {
  readonly values: FormValue[] = [];
  private readonly nodes: FormNode<never>[] = [];

  addAny(key: string): void {
    this.nodes.push(new FormNode(key, ANY, 0, undefined));
  }

  addConstant(key: string, value: unknown): void {
    this.nodes.push(new FormNode(key, CONSTANT, 0, value));
  }

  addNumber(key: string, slot: number): void {
    this.nodes.push(new FormNode(key, NUMBER, slot, undefined));
  }

  /** Returns false unless they are a few finite numbers, in literals. */
  addValues(keys: readonly string[], value: unknown): boolean {
    const key = keys[keys.length - 1];
    if (Number.isFinite(value) && this.values.length < MOST_VALUES) {
      this.addNumber(key, FIRST_VALUE_SLOT + this.values.length);
      this.values.push([keys, FIRST_VALUE_SLOT + this.values.length]);
      return true;
    }
    if (!isLiteral(value) || this.nodes.length > 3 * MOST_VALUES) return false;
    this.nodes.push(new FormNode(key, LITERAL, 0, undefined));
    for (const inner in value)
      if (inner === CLOSE || !Object.hasOwn(value, inner) || !this.addValues([...keys, inner], value[inner]))
        return false;
    this.addAny(CLOSE);
    return true;
  }

  /** Puts it in a tree, with what is to be kept for it. */
  plant<Leaf>(root: FormNode<Leaf>, leaf: Leaf): void {
    if (root.size > MOST_NODES) [root.firstChild, root.size] = [undefined, 0];
    let parent = root;
    for (const node of this.nodes as FormNode<Leaf>[]) {
      let known = parent.firstChild;
      while (known && !(known.key === node.key && known.kind === node.kind && known.constant === node.constant))
        known = known.sibling;
      if (!known) {
        [node.sibling, parent.firstChild] = [parent.firstChild, node];
        root.size++;
      }
      parent = known ?? node;
    }
    parent.leaf = leaf;
  }
}

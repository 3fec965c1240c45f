/** An array with one number for each entity. */
export type NumberArray =
  | number[]
  | Float32Array
  | Float64Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array;

/** One column: the array itself, or `[component, 'field']`, which still finds it after the game replaces the array. */
export type ColumnRef = NumberArray | readonly [component: object, field: string | number];

/** Numbers for some of the fields of `Target`, in its own shape. For a bare array, one number. */
export type Values<Target> = Target extends readonly [infer Component, infer Key extends string]
  ? Key extends keyof Component
    ? Values<Component[Key]>
    : Component extends readonly (infer Element)[]
      ? ElementValues<NonNullable<Element>[Key & keyof NonNullable<Element>]>
      : never
  : Target extends ArrayLike<infer Element>
    ? ElementValues<NonNullable<Element>>
    : Target extends object
      ? { readonly [Key in keyof Target]?: Values<Target[Key]> }
      : never;

/** The same for what one entity has in an array: a number, a list, or an object. An untyped `[]` holds numbers. */
type ElementValues<Element> = [Element] extends [never]
  ? number
  : Element extends number
    ? number
    : Element extends ArrayLike<infer Item>
      ? { readonly [index: number]: ElementValues<Item> }
      : Element extends (...args: never[]) => unknown
        ? never
        : Element extends object
          ? { readonly [Key in keyof Element]?: ElementValues<NonNullable<Element[Key]>> }
          : never;

/** Any object. The rest makes TypeScript keep the name in `[component, 'field']`, as `const` type parameters do since 5.0. */
export type AnyTarget = object | readonly [component: object, field: '' | 0 | (string & {}) | (number & {})];

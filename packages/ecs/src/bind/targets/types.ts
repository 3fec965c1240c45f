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

/**
 * One column: the array itself, or `[component, 'field']`, which still finds it after the game replaces the array.
 * Clips also take `[object, 'property']`.
 */
export type ColumnRef = NumberArray | readonly [component: object, field: string | number];

/** A number, or a colour as CSS writes it. */
type Value = number | `#${string}` | `rgb${string}`;

type Method = (...args: never[]) => unknown;

/** Numbers for some of the fields of `Target`, in its own shape, or one number for them all. */
export type Values<Target> = Target extends readonly [infer Component, infer Key extends string]
  ? Component extends ReadonlyMap<number, infer Item>
    ? Values<NonNullable<Item[Key & keyof Item]>>
    : Key extends keyof Component
      ? Values<Component[Key]>
      : Component extends readonly (infer Element)[]
        ? ElementValues<NonNullable<Element>[Key & keyof NonNullable<Element>]>
        : never
  : Target extends number
    ? Value
    : Target extends string | Method
      ? never
      : Target extends ReadonlyMap<number, infer Item>
        ? Values<Item>
        : Target extends ArrayLike<infer Element>
          ? ElementValues<NonNullable<Element>> | ListValues<NonNullable<Element>>
          : Target extends object
            ? ObjectValues<Target>
            : never;

/** A three.js colour takes any text that it knows, such as `'orange'`. */
type ObjectValues<Target> =
  | (Target extends { isColor: true } ? number | string : Value)
  | { readonly [Key in keyof Target as Animated<Target, Key>]?: Values<NonNullable<Target[Key]>> };

/** For a list that is no column: an object's own numbers, or objects that all get the same values. */
type ListValues<Element> = Element extends number
  ? { readonly [index: number]: number }
  : Element extends ArrayLike<unknown> | Method | boolean
    ? never
    : ObjectValues<Element>;

/** Leaves out methods and flags, so that a vector or a quaternion will do as the values for another. */
type Animated<Target, Key extends keyof Target> =
  NonNullable<Target[Key]> extends Method | boolean | string ? (0 extends 1 & Target[Key] ? Key : never) : Key;

/** One `Leaf` for all of the target, or one for some of its parts, in its own shape. */
export type ByField<Target, Leaf> = Leaf | InShapeOf<Values<Target>, Leaf>;

type InShapeOf<Shape, Leaf> = Shape extends object
  ? { readonly [Key in keyof Shape]?: Leaf | InShapeOf<Shape[Key], Leaf> }
  : never;

/** The same for what one entity has in an array: a number, a list, or an object. An untyped `[]` holds numbers. */
type ElementValues<Element> = [Element] extends [never]
  ? Value
  : Element extends number
    ? Value
    : Element extends ArrayLike<infer Item>
      ? { readonly [index: number]: ElementValues<Item> }
      : Element extends Method
        ? never
        : Element extends object
          ? { readonly [Key in keyof Element]?: ElementValues<NonNullable<Element[Key]>> }
          : never;

/** Any object. The rest makes TypeScript keep the name in `[component, 'field']`, as `const` type parameters do since 5.0. */
export type AnyTarget = object | readonly [component: object, field: '' | 0 | (string & {}) | (number & {})];

/** `T`, where it must not be inferred from. TypeScript has had `NoInfer` for this only since 5.4. */
export type Given<T> = [T][T extends unknown ? 0 : never];

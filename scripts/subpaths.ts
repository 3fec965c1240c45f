/** The entries beside `bitween` itself. Each is a folder of `packages`, and has a line in the `exports` of package.json. */
export const SUBPATHS: readonly string[] = ['easing', 'inspector', 'interpolation', 'math', 'pixi', 'sheets', 'three'];

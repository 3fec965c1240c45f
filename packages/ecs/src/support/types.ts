/** `T`, where it must not be inferred from. TypeScript has had `NoInfer` for this only since 5.4. */
export type Given<T> = [T][T extends unknown ? 0 : never];

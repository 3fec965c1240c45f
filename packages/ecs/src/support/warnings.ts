/** Likely mistakes that are no errors, as programs that make them have always run. Each is told once for each world. */

/** What each world has been told, or false if it wants no warnings. */
const told = /* @__PURE__ */ new WeakMap<object, Set<string> | false>();

export function setWarnings(world: object, areOn: boolean): void {
  told.set(world, areOn && (told.get(world) || new Set()));
}

/** `topic` tells one mistake from another, where the text can differ. */
export function warn(world: object, text: string, topic = text): void {
  const topics = told.get(world) ?? new Set();
  if (!topics || topics.has(topic)) return;
  told.set(world, topics.add(topic));
  console.warn(`bitween: ${text}`);
}

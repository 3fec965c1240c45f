/** The controls beside a page's stage. */

export function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Calls `use` with a control's value, now and whenever it changes. */
export function onInput(id: string, use: (value: string) => void): void {
  const control = element<HTMLInputElement>(id);
  control.addEventListener('input', () => use(control.value));
  use(control.value);
}

/** Builds elements. A game's names reach the page only through here, and only as text nodes. */

export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  if (className) element.className = `bw-${className}`;
  element.append(...children);
  return element;
}

export function button(text: string, onClick: () => void): HTMLButtonElement {
  const element = make('button', '', text);
  element.type = 'button';
  element.addEventListener('click', onClick);
  return element;
}

export function slider(
  label: string,
  min: number,
  max: number,
  step: number | 'any',
  onInput: (value: number) => void,
): HTMLInputElement {
  const element = Object.assign(make('input', ''), { type: 'range', ariaLabel: label, min, max, step });
  element.addEventListener('input', () => onInput(element.valueAsNumber));
  return element;
}

/** Leaves the text node alone if it is right, so that a click on it is not lost. */
export function setText(element: HTMLElement, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Leaves a slider alone while it is being dragged. */
export function setValue(input: HTMLInputElement, value: number): void {
  if (!input.matches(':active')) input.value = `${value}`;
}

export const showMs = (ms: number): string => (ms === Infinity ? '∞' : Math.round(ms).toLocaleString('en'));
export const showRate = (rate: number): string => `${+rate.toFixed(2)}×`;
export const showEntity = (eid: number): string => (eid < 0 ? 'world' : `#${eid}`);

export const showShare = (share: number): string => `${Math.round(100 * share)}%`;

/** Empty for an animation that is on the lowest layer at full weight. */
export function showMix({ layer, weight }: { readonly layer: number; readonly weight: number }): string {
  return (layer > 0 ? `, layer ${layer}` : '') + (layer > 0 || weight < 1 ? `, ${showShare(weight)}` : '');
}

import { type BuiltInEasing, easing, easingEquals } from 'bitween/easing';
import { element } from '../shared/dom.js';

/** A curve as it would be written in a tween's spec: by its name, if that says it all. */
function lineFor(curve: BuiltInEasing): string {
  const { type, ...parameters } = curve.spec;
  if (curve.spec.type === 'cubicBezier') return `ease: 'cubic-bezier(${curve.spec.points.join(', ')})'`;
  const needsParameters = ['steps', 'points', 'keys'].some((key) => key in parameters);
  if (!needsParameters && easingEquals(curve, easing(type as 'linear'))) return `ease: '${type}'`;
  const fields = Object.entries(curve.spec).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return `ease: { ${fields
    .join(', ')
    .replaceAll('"', "'")
    .replace(/,(?! )/g, ', ')} }`;
}

export function showLine(curve: BuiltInEasing): void {
  element('spec').textContent = lineFor(curve);
  element('copy').textContent = 'Copy';
}

element('copy').addEventListener('click', async () => {
  getSelection()?.selectAllChildren(element('spec'));
  // A page that is not served securely has no clipboard. The line is then at least selected.
  const isCopied = await navigator.clipboard?.writeText(element('spec').textContent ?? '').then(
    () => true,
    () => false,
  );
  element('copy').textContent = isCopied ? 'Copied' : 'Selected';
});

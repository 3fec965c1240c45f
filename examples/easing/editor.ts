/** Shows a curve, with two handles that draw a cubic Bézier. */
import { type BuiltInEasing, easing, sampleEasing } from 'bitween/easing';
import { element } from '../shared/dom.js';

const INPUTS = Array.from({ length: 301 }, (_, i) => i / 300);

const tidy = (value: number, least: number, most: number): number =>
  Math.round(100 * Math.min(Math.max(value, least), most)) / 100;

/** Returns the function that shows a curve. SVG's y runs down, hence all the minus signs. */
export function createEditor(onDrag: (curve: BuiltInEasing) => void): (curve: BuiltInEasing) => void {
  const editor = document.querySelector('#editor') as SVGSVGElement;
  const handles = [element('handle-0'), element('handle-1')];
  let points = [0.6, 0, 0.4, 1];

  for (const [i, handle] of handles.entries()) {
    handle.addEventListener('pointerdown', ({ pointerId }) => handle.setPointerCapture(pointerId));
    handle.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
      if (!handle.hasPointerCapture(pointerId)) return;
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(editor.getScreenCTM()?.inverse());
      points.splice(2 * i, 2, tidy(x, 0, 1), tidy(-y, -0.4, 1.4));
      onDrag(easing({ type: 'cubicBezier', points }));
    });
  }

  return (curve) => {
    if (curve.spec.type === 'cubicBezier') points = [...curve.spec.points];
    editor.classList.toggle('idle', curve.spec.type !== 'cubicBezier');
    const heights = sampleEasing([] as number[], curve, INPUTS);
    element('trace').setAttribute('d', `M${INPUTS.map((t, i) => `${t} ${-heights[i]}`).join('L')}`);
    element('arms').setAttribute('d', `M0 0L${points[0]} ${-points[1]}M1 -1L${points[2]} ${-points[3]}`);
    for (const [i, handle] of handles.entries()) {
      handle.setAttribute('cx', `${points[2 * i]}`);
      handle.setAttribute('cy', `${-points[2 * i + 1]}`);
    }
  };
}

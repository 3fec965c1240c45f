import { type BuiltInEasing, type EasingSpec, easing } from 'bitween/easing';
import { element } from '../shared/dom.js';

const RANGES: Record<string, { min: string; max: string; step: string } | undefined> = {
  amplitude: { min: '0', max: '2', step: '0.05' },
  period: { min: '0.1', max: '1', step: '0.01' },
  overshoot: { min: '0', max: '4', step: 'any' },
  power: { min: '0.2', max: '8', step: '0.1' },
  bounces: { min: '0', max: '10', step: '1' },
  steps: { min: '1', max: '16', step: '1' },
};

/** A slider for each number in the spec. */
export function showSliders(spec: EasingSpec, onChange: (curve: BuiltInEasing) => void): void {
  const edited: Record<string, unknown> = { ...spec };
  const labels = Object.keys(spec).flatMap((name) => {
    if (!RANGES[name]) return [];
    const value = `${edited[name]}`;
    const output = Object.assign(document.createElement('output'), { value });
    const input = Object.assign(document.createElement('input'), { type: 'range', name, ...RANGES[name], value });
    input.addEventListener('input', () => {
      edited[name] = Math.round(100 * input.valueAsNumber) / 100;
      output.value = `${edited[name]}`;
      onChange(easing(edited as EasingSpec));
    });
    const label = document.createElement('label');
    label.append(name, output, input);
    return [label];
  });
  element('parameters').replaceChildren(...labels);
}

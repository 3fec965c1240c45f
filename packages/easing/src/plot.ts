/** Charts of curves, as SVG text. */
import { checkOptions, isRecord, numberRefusal, refusal } from './input/refusals.js';
import { resolveCurve } from './resolve.js';
import type { Easing, EasingInput } from './types.js';

/** A curve with a label of your choosing. */
export interface LabelledEasing {
  readonly label: string;
  readonly ease: EasingInput;
}

/** How `plotEasing` lays out its panels. */
export interface PlotOptions {
  /** Panels in a row. The default is 4. */
  readonly columns?: number;
}

const PLOT_KEYS = /* @__PURE__ */ new Set(['columns']);
const MOST_CURVES = 1000;
const SAMPLES = 200;

const PANEL_WIDTH = 150;
const PANEL_HEIGHT = 160;
const MARGIN = 15;
const GRAPH_HEIGHT = 120;
const LONGEST_CAPTION = 22;

/** Plots one curve or many, a panel for each: a list, or an object from labels to curves. Labels are escaped. */
export function plotEasing(
  curves: EasingInput | readonly (EasingInput | LabelledEasing)[] | Readonly<Record<string, EasingInput>>,
  options: PlotOptions = {},
): string {
  checkOptions('plotEasing', 'options', options, PLOT_KEYS);
  const { columns = 4 } = options;
  if (!Number.isInteger(columns) || columns < 1)
    throw numberRefusal('plotEasing: columns', 'a whole number from 1', columns);
  const entries = listEntries(curves);
  if (entries.length < 1 || entries.length > MOST_CURVES) {
    throw refusal('plotEasing: the number of curves', `from 1 to ${MOST_CURVES}`, entries.length, true);
  }

  const panels = entries.map((entry, i) => {
    const isLabelled = isRecord(entry) && 'ease' in entry;
    const input = isLabelled ? entry.ease : entry;
    const { easing } = resolveCurve(input, `plotEasing: curves[${i}]`);
    const label = isLabelled ? entry.label : nameOf(input, easing);
    if (typeof label !== 'string') throw refusal(`plotEasing: curves[${i}].label`, 'text', label, false);
    const x = (i % columns) * PANEL_WIDTH;
    const y = Math.floor(i / columns) * PANEL_HEIGHT;
    return `<g transform="translate(${x} ${y})">${drawPanel(label, easing)}</g>`;
  });
  const width = Math.min(columns, entries.length) * PANEL_WIDTH;
  const height = Math.ceil(entries.length / columns) * PANEL_HEIGHT;
  const size = `width="${width}" height="${height}" viewBox="0 0 ${width} ${height}"`;
  // Mid-tones on no background, so that it reads on light and dark pages alike.
  const style = 'font-family="sans-serif" font-size="11" text-anchor="middle" fill="#7d87a5"';
  return `<svg xmlns="http://www.w3.org/2000/svg" role="img" ${size} ${style}>\n${panels.join('\n')}\n</svg>`;
}

function listEntries(curves: unknown): readonly unknown[] {
  if (Array.isArray(curves)) return Array.from(curves);
  if (!isRecord(curves) || 'type' in curves || ('ease' in curves && 'label' in curves)) return [curves];
  return Object.entries(curves).map(([label, ease]) => ({ label, ease }));
}

function nameOf(input: unknown, easing: Easing): string {
  if (typeof input === 'string') return input;
  return easing.spec?.type ?? ((typeof input === 'function' && input !== easing && input.name) || 'custom');
}

function drawPanel(label: string, easing: Easing): string {
  const values = Array.from({ length: SAMPLES + 1 }, (_, i) => easing(i / SAMPLES));
  const finite = values.filter(Number.isFinite);
  // Ordinary overshoot fits without rescaling, so that most panels can be compared by eye.
  const top = Math.max(1.15, ...finite);
  const bottom = Math.min(-0.15, ...finite);
  const round = (value: number): number => Math.round(value * 10) / 10;
  const toX = (t: number): number => round(MARGIN + t * (PANEL_WIDTH - 2 * MARGIN));
  const toY = (value: number): number =>
    round(MARGIN / 2 + GRAPH_HEIGHT * ((top / 2 - value / 2) / (top / 2 - bottom / 2)));

  const path = values
    .map((value, i) =>
      Number.isFinite(value) ? `${Number.isFinite(values[i - 1]) ? 'L' : 'M'}${toX(i / SAMPLES)} ${toY(value)}` : '',
    )
    .join('');
  const letters = [...label];
  const caption = letters.length > LONGEST_CAPTION ? `${letters.slice(0, LONGEST_CAPTION - 1).join('')}…` : label;
  return (
    `<title>${escapeText(label)}</title>` +
    `<rect x="${toX(0)}" y="${toY(1)}" width="${toX(1) - toX(0)}" height="${round(toY(0) - toY(1))}" fill-opacity="0.14"/>` +
    `<path d="${path}" fill="none" stroke="#14b8a6" stroke-width="2" stroke-linejoin="round"/>` +
    `<text x="${PANEL_WIDTH / 2}" y="${PANEL_HEIGHT - MARGIN}">${escapeText(caption)}</text>`
  );
}

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Characters that XML cannot hold at all become U+FFFD. */
function escapeText(text: string): string {
  return text.replace(
    /[&<>"']|[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu,
    (found) => ENTITIES[found] ?? '\ufffd',
  );
}

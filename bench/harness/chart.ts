/** A bar for each scenario that has a peer: how many times as fast bitween is, on a log scale. */
import { baselineOf, type Outcome } from './report.js';
import type { Scenario } from './types.js';

export interface Bar {
  readonly label: string;
  readonly peer: string;
  readonly ratio: number;
}

const ROW = 26;
const TOP = 52;
/** Where a ratio of 1 lies, and how far each factor of ten goes. */
const PAR_X = 270;
const DECADE = 190;

export function barOf({ name }: Scenario, outcomes: readonly Outcome[]): Bar[] {
  const { contestant, typicalMs } = baselineOf(outcomes);
  const ours = outcomes.find((outcome) => outcome.contestant.role === 'bitween');
  return ours && contestant.role === 'peer'
    ? [{ label: name, peer: contestant.name, ratio: typicalMs / ours.typicalMs }]
    : [];
}

export function drawChart(host: string, bars: readonly Bar[]): string {
  const xOf = (ratio: number): number => Math.round(PAR_X + DECADE * Math.log10(ratio));
  const bottom = TOP + ROW * bars.length;
  const grid = [1, 3, 10, 30, 100].map(
    (ratio) =>
      `<path d="M${xOf(ratio)} ${TOP}V${bottom}" stroke="#ccd"/>` +
      `<text x="${xOf(ratio)}" y="${TOP - 6}" text-anchor="middle" fill="#667">${ratio}×</text>`,
  );
  const rows = bars.map(({ label, peer, ratio }, i) => {
    const [left, right] = [PAR_X, xOf(ratio)].sort((a, b) => a - b);
    const y = TOP + ROW * i;
    return (
      `<text x="12" y="${y + 17}">${label}</text>` +
      `<rect x="${left}" y="${y + 5}" width="${right - left}" height="16" fill="${ratio < 1 ? '#d66' : '#2a9d8f'}"/>` +
      `<text x="${right + 6}" y="${y + 17}">${Number(ratio.toPrecision(2))}× ${peer}</text>`
    );
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 820 ${bottom + 12}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="12" y="22" font-weight="bold">bitween's speed against the fastest peer, in ${host}</text>`,
    ...grid,
    ...rows,
    '</svg>\n',
  ].join('\n');
}

import type { Contestant, Measurement, Scenario } from './types.js';

export interface Outcome extends Measurement {
  readonly contestant: Contestant;
  /** The same contestant on the last release, with which it took turns. */
  readonly release?: Measurement;
  /** How many times as fast as that it is, by the typical step and by the worst: the geometric mean of all the rounds' ratios. */
  readonly gains?: readonly [typical: number, worst: number];
}

/** A contestant is judged by its middle round. The machine's speed drifts, so the release is compared within each round. */
export function middleOf(rounds: readonly Outcome[]): Outcome {
  const outcome = [...rounds].sort((a, b) => a.typicalMs - b.typicalMs)[rounds.length >> 1];
  const gainIn = (key: 'typicalMs' | 'worstMs'): number =>
    rounds.reduce((product, round) => (product * (round.release?.[key] ?? NaN)) / round[key], 1) ** (1 / rounds.length);
  return outcome.release ? { ...outcome, gains: [gainIn('typicalMs'), gainIn('worstMs')] } : outcome;
}

function gainsOf({ isCold }: Scenario, { gains }: Outcome): string {
  if (!gains) return '';
  return `${gains[0].toFixed(2)}×${isCold ? `, and ${gains[1].toFixed(2)}× in the worst frame` : ''}`;
}

/** Throws unless the outcome agrees with the first. Returns how many values it compared. */
function compare(scenario: Scenario, first: Outcome, { contestant, result }: Outcome): number {
  let compared = 0;
  for (let i = 0; i < result.length; i++) {
    const value = result[i];
    if (Number.isNaN(value)) continue;
    compared++;
    if (Math.abs(value - first.result[i]) <= scenario.tolerance) continue;
    throw new Error(
      `${scenario.name}: value ${i} is ${value} for ${contestant.name}, and ${first.result[i]} for ${first.contestant.name}.`,
    );
  }
  if (compared === 0 && contestant.role !== 'reference' && !contestant.checksItself)
    throw new Error(`${scenario.name}: ${contestant.name} gave no values.`);
  return compared;
}

/** The fastest peer or, with none, the fastest reference. */
export function baselineOf(outcomes: readonly Outcome[]): Outcome {
  const fastest = (role: Contestant['role']): Outcome | undefined =>
    outcomes.filter(({ contestant }) => contestant.role === role).sort((a, b) => a.typicalMs - b.typicalMs)[0];
  return fastest('peer') ?? fastest('reference') ?? outcomes[0];
}

export function report(scenario: Scenario, outcomes: readonly Outcome[]): string {
  for (const { release, contestant } of outcomes)
    if (release) compare(scenario, outcomes[0], { ...release, contestant });
  const fastest = baselineOf(outcomes);
  const share = (ms: number, { contestant }: Outcome): number => ms / (contestant.load ?? 1);
  const rows = outcomes.map((outcome) => [
    outcome.contestant.name,
    share(outcome.typicalMs, outcome).toFixed(3),
    share(scenario.isCold ? outcome.worstMs : outcome.p99Ms, outcome).toFixed(3),
    outcome.typicalMs > 0
      ? `${(fastest.typicalMs / share(outcome.typicalMs, outcome)).toFixed(2)}×`
      : 'too short to time',
    gainsOf(scenario, outcome),
    Number.isNaN(outcome.bytes) ? '' : (Math.round(outcome.bytes) + 0).toLocaleString('en'),
    compare(scenario, outcomes[0], outcome).toLocaleString('en'),
  ]);
  const head = [
    '',
    scenario.byMean ? 'mean ms' : 'median ms',
    scenario.isCold ? 'worst ms' : 'p99 ms',
    `speed against ${fastest.contestant.name}`,
    'against the release',
    scenario.keeps ? 'bytes kept for each' : 'garbage bytes a step',
    'values that agree',
  ];
  const widths = head.map((title, i) => Math.max(title.length, ...rows.map((row) => row[i].length)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  return [`\n${scenario.name}: ${scenario.about}\n`, ...[head, rule, ...rows].map(line)].join('\n');
}

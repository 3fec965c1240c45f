import type { Contestant, Measurement, Scenario } from './types.js';

export interface Outcome extends Measurement {
  readonly contestant: Contestant;
}

/** Throws unless the outcome agrees with the first. Returns how many values it compared. */
function compare(scenario: Scenario, first: Outcome, { contestant, result }: Outcome): number {
  let compared = 0;
  for (const [i, value] of result.entries()) {
    if (Number.isNaN(value)) continue;
    compared++;
    if (Math.abs(value - first.result[i]) <= scenario.tolerance) continue;
    throw new Error(
      `${scenario.name}: value ${i} is ${value} for ${contestant.name}, and ${first.result[i]} for ${first.contestant.name}.`,
    );
  }
  if (compared === 0 && contestant.role !== 'reference')
    throw new Error(`${scenario.name}: ${contestant.name} gave no values.`);
  return compared;
}

export function report(scenario: Scenario, outcomes: readonly Outcome[]): string {
  const peers = outcomes.filter(({ contestant }) => contestant.role === 'peer');
  const rivals = peers.length > 0 ? peers : outcomes.filter(({ contestant }) => contestant.role === 'reference');
  const [fastest] = [...(rivals.length > 0 ? rivals : outcomes)].sort((a, b) => a.medianMs - b.medianMs);
  const rows = outcomes.map((outcome) => [
    outcome.contestant.name,
    outcome.medianMs.toFixed(3),
    outcome.p99Ms.toFixed(3),
    `${(fastest.medianMs / outcome.medianMs).toFixed(2)}×`,
    Math.round(outcome.garbageBytesPerStep).toLocaleString('en'),
    compare(scenario, outcomes[0], outcome).toLocaleString('en'),
  ]);
  const head = [
    '',
    'median ms',
    'p99 ms',
    `speed against ${fastest.contestant.name}`,
    'garbage bytes a step',
    'values that agree',
  ];
  const widths = head.map((title, i) => Math.max(title.length, ...rows.map((row) => row[i].length)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, i) => (i === 0 ? cell.padEnd(widths[i]) : cell.padStart(widths[i]))).join(' | ')} |`;
  const rule = widths.map((width) => '-'.repeat(width));
  return [`\n${scenario.name}: ${scenario.about}\n`, ...[head, rule, ...rows].map(line)].join('\n');
}

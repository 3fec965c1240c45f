import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('eight times the objects are about eight times the work', () => {
  // Optimized code leaves blocks uncounted, and when it arrives differs from run to run.
  const args = ['--no-turbofan', '--no-maglev', '--import=tsx', 'test/project/growth.ts'];
  const output = execFileSync(process.execPath, args, { encoding: 'utf8' });
  const ratios = Object.entries(JSON.parse(output));
  expect(ratios.length).toBeGreaterThan(10);
  expect(ratios.filter(([, ratio]) => !(ratio > 4 && ratio < 10))).toEqual([]);
});

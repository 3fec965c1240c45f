import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('eight times the objects are about eight times the work', () => {
  const output = execFileSync(process.execPath, ['--import=tsx', 'test/project/growth.ts'], { encoding: 'utf8' });
  const ratios = Object.entries(JSON.parse(output));
  expect(ratios.length).toBeGreaterThan(10);
  expect(ratios.filter(([, ratio]) => !(ratio > 4 && ratio < 11))).toEqual([]);
});

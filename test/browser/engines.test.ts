import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../../scripts/chromium.js';

/** It changes when the last bits of any value in motion do, so lockstep players need the same release. */
const HASH = '660c1a4f123e39d0';

const folder = mkdtempSync(join(tmpdir(), 'bitween-engines-'));
let program;

beforeAll(async () => {
  const lib = { entry: 'test/browser/recorded-scene.ts', formats: ['iife'], name: 'scene' };
  const [{ output }] = await build({ configFile: false, logLevel: 'error', build: { write: false, lib } });
  program = `${output[0].code};`;
});
afterAll(() => rmSync(folder, { recursive: true, force: true }));

function runInShell(command, print) {
  const file = join(folder, 'scene.cjs');
  writeFileSync(file, `${program}${print}(JSON.stringify(scene.hashOnEachKernel()));`);
  return JSON.parse(execFileSync(command, [file], { encoding: 'utf8' }));
}

test('the recorded scene gives its hash in Node', () => {
  expect(runInShell(process.execPath, 'console.log')).toEqual({ js: HASH, simd: HASH });
});

test('and in Chromium', async () => {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    expect(await page.evaluate(`${program}scene.hashOnEachKernel()`)).toEqual({ js: HASH, simd: HASH });
  } finally {
    await browser.close();
  }
});

// Debian has the shell in libjavascriptcoregtk-4.0-bin.
test("and in Safari's engine", () => {
  expect(runInShell(process.env.JSC ?? 'jsc', 'print')).toEqual({ js: HASH, simd: HASH });
});

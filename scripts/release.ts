/** Builds the last release from the repository's history, to compare the working tree with. */
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const RELEASE = '0358248';

/** Returns the release's `dist`. It lies within the project, so that it finds the project's tools and the same bitECS. */
export function buildRelease(): string {
  const root = fileURLToPath(new URL('..', import.meta.url));
  const folder = `${root}.release/${RELEASE}`;
  const stamp = `${folder}/dist/.built`;
  if (!existsSync(stamp)) {
    rmSync(`${root}.release`, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const archive = execSync(`git archive ${RELEASE} packages scripts "*.json"`, { cwd: root, maxBuffer: Infinity });
    execSync('tar -x', { cwd: folder, input: archive });
    execSync('npx tsx scripts/build-kernel.ts && npx tsx scripts/build.ts', { cwd: folder, stdio: 'inherit' });
    writeFileSync(stamp, '');
  }
  return `${folder}/dist`;
}

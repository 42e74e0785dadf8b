import { execFileSync } from 'node:child_process';
import { chmod, cp, lstat, mkdtemp, rm } from 'node:fs/promises';
import path from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { findPostgres, runnableBinaries } from './postgresBinaries';
import { isRoot, setupAccount } from './serverAccount';

async function temporaryFolder(mode) {
  const folder = await mkdtemp('/tmp/binaries-');
  onTestFinished(() => rm(folder, { recursive: true }));
  await chmod(folder, mode);
  return folder;
}

/** As npm leaves the package when its install script does not run. */
async function installWithoutLinks(mode) {
  const installed = path.join(await temporaryFolder(mode), 'native');
  const filter = async (file) => !(await lstat(file)).isSymbolicLink();
  await cp(findPostgres(), installed, { recursive: true, filter });
  return installed;
}

const versionIn = (bin) => String(execFileSync(`${bin}/initdb`, ['--version'], setupAccount));

it('repairs an installation whose install script did not run', async () => {
  const installed = await installWithoutLinks(0o755);
  const bin = await runnableBinaries(installed, await temporaryFolder(0o711));
  expect(bin).toBe(path.join(installed, 'bin'));
  expect(versionIn(bin)).toContain('PostgreSQL');
});

it.runIf(isRoot)("copies an installation out of root's private folder", async () => {
  const installed = await installWithoutLinks(0o700);
  const bin = await runnableBinaries(installed, await temporaryFolder(0o711));
  expect(versionIn(bin)).toContain('PostgreSQL');
});

it('points to DATABASE_URL on a platform that has no binaries', () => {
  expect(() => findPostgres('aix-ppc64')).toThrow(/aix-ppc64\. Set DATABASE_URL/);
});

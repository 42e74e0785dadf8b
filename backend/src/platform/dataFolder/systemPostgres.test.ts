import { execFileSync } from 'node:child_process';
import { chmod, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { expect, it, onTestFinished } from 'vitest';
import { findPostgres, runnableBinaries } from './postgresBinaries';
import { findSystemPostgres, majorVersion } from './systemPostgres';

async function temporaryFolder() {
  const folder = await mkdtemp('/tmp/system-postgres-');
  onTestFinished(() => rm(folder, { recursive: true }));
  await chmod(folder, 0o755);
  return folder;
}

/** Programs that answer as an installation's do. */
async function installation({ version = '18.6', hasExtensions = true, status = 0 } = {}) {
  const bin = await temporaryFolder();
  const answers = { postgres: `postgres (PostgreSQL) ${version}`, initdb: '', pg_config: bin };
  for (const [name, answer] of Object.entries(answers))
    await writeFile(`${bin}/${name}`, `#!/bin/sh\necho '${answer}'\nexit ${status}`, {
      mode: 0o755,
    });
  await mkdir(`${bin}/extension`);
  if (hasExtensions) await writeFile(`${bin}/extension/pg_trgm.control`, '');
  return bin;
}

it('takes the first installation that can run a data folder', async () => {
  const unsuitable = [
    await temporaryFolder(),
    await installation({ version: '15.18 (Debian 15.18-0+deb12u1)' }),
    await installation({ version: '19.1' }),
    await installation({ hasExtensions: false }),
    await installation({ status: 127 }),
  ];
  const suitable = await installation();
  expect(await findSystemPostgres(unsuitable)).toBeUndefined();
  expect(await findSystemPostgres([...unsuitable, suitable, await installation()])).toBe(suitable);
});

it('asks for the major version of the packaged server', async () => {
  const bin = await runnableBinaries(findPostgres(), await temporaryFolder());
  expect(String(execFileSync(`${bin}/postgres`, ['--version']))).toContain(` ${majorVersion}.`);
});

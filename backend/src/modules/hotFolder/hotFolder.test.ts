import { mkdtempSync } from 'node:fs';
import { readdir, readFile, rm, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { withTargets } from '../../testing/TestExchange';
import { TestJob } from '../../testing/TestJob';
import { TestPage } from '../../testing/TestPage';
import { useTestServer } from '../../testing/TestServer';
import { readFields } from '../../testing/translate';
import { hotFolder } from './plugin';

const folder = mkdtempSync(path.join(tmpdir(), 'waystation-hot-'));
afterAll(() => rm(folder, { recursive: true }));
const server = useTestServer(
  ['de', 'de-CH'].map((tag) => ({ kind: 'locale', tag })),
  { plugins: [hotFolder({ path: folder })], config: { translationModule: 'hot-folder' } },
);

const tray = (name) => readdir(path.join(folder, name));

async function deliver(name, content, age = 60) {
  const file = path.join(folder, 'in', name);
  await writeFile(file, content);
  await utimes(file, Date.now() / 1000 - age, Date.now() / 1000 - age);
}

test('each locale goes out as XLIFF, and is imported when it has arrived whole', async () => {
  const page = await TestPage.create(server, { title: 'Stool', body: '<p>Of <em>oak</em></p>' });
  const job = await TestJob.start(server, [page], ['de', 'de-CH']);
  await job.reaches('WAITING', 'Waiting for German and German (Switzerland).');
  expect(await tray('out')).toEqual(['job-1.de-CH.xlf', 'job-1.de.xlf']);
  const translated = async (locale) =>
    withTargets(
      await readFile(path.join(folder, 'out', `job-1.${locale}.xlf`)),
      (xml) => `${locale}: ${xml}`,
    );
  const [german, swiss] = [await translated('de'), await translated('de-CH')];

  await deliver('JOB-1.de.xlf.sdlxliff', german.slice(0, 200), 0);
  await job.retry();
  await job.reaches('WAITING', 'A file is arriving.');
  await deliver('JOB-1.de.xlf.sdlxliff', german);
  await job.retry();
  await job.reaches('WAITING', 'Waiting for German (Switzerland).');
  expect(await readFields(server, page.entity, 'de')).toMatchObject([
    { fieldValue: 'de: Stool', state: 'REVIEW_PENDING', origin: null },
    { fieldValue: 'de: Of <em>oak</em>' },
  ]);

  await deliver(
    'job-1.de-CH.xlf',
    swiss.replace('target-language="de-CH"', 'target-language="de"'),
  );
  await job.retry();
  await job.reaches(
    'FAILED',
    'job-1.de-CH.xlf was refused, and lies in "failed". The file is for the locale "de"',
  );
  await deliver('job-1.de-CH.xlf', swiss);
  await job.retry();
  await job.reaches('DONE');
  expect([await tray('out'), await tray('in'), await tray('done')]).toEqual([
    [],
    [],
    ['JOB-1.de.xlf.sdlxliff', 'job-1.de-CH.xlf'],
  ]);
  expect(
    (await server.graphql('{ translationJob(id: 1) { imports { locales } } }')).imports,
  ).toEqual([{ locales: ['de'] }, { locales: ['de-CH'] }]);
});

test('cancelling takes the files back', async () => {
  const job = await TestJob.start(
    server,
    [await TestPage.create(server, { title: 'Table' })],
    ['de'],
  );
  expect(await tray('out')).toEqual([`job-${job.id}.de.xlf`]);
  await job.cancel();
  expect(await tray('out')).toEqual([]);
});

import { expect, test } from 'vitest';
import { runFaults } from '../faults/runFaults';
import { temporaryFolder } from './runCommand';

test('nothing is lost when PostgreSQL, Node or both are killed amid writes', async () => {
  const run = { folder: temporaryFolder(), kills: 3, seed: '1', report: () => undefined };
  expect((await runFaults(run)).damage).toEqual([]);
});

import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { noAnswerFrom } from './noAnswerFrom';
import { describeFailure } from './runProgram';

test.each([
  ['no-such-file.gz', 'no-such-file.gz: no such file or directory.'],
  [tmpdir(), 'That is a folder, and a file is needed.'],
])('a failure to read %s is told without its code', async (file, message) => {
  expect(describeFailure(await readFile(file).catch((error) => error))).toBe(message);
});

test.each([
  ['ECONNREFUSED', 'Is Waystation running?'],
  ['DEPTH_ZERO_SELF_SIGNED_CERT', 'NODE_EXTRA_CA_CERTS'],
  ['UNABLE_TO_VERIFY_LEAF_SIGNATURE', 'NODE_EXTRA_CA_CERTS'],
])('a portal that fails with %s leads to what to do', (code, advice) => {
  expect(noAnswerFrom('https://portal', { code, message: '' }).message).toContain(advice);
});

import { expect, it } from 'vitest';
import { countsLine, playwrightCounts, totalOf, vitestCounts } from './testCounts.js';

const file = (status, ...tests) => ({
  status,
  assertionResults: tests.map((status) => ({ status })),
});

it('adds up both runners, with a broken file and a flaky test as failures', () => {
  const testResults = [
    file('passed', 'passed', 'skipped'),
    file('failed', 'failed'),
    file('failed'),
  ];
  const stats = { expected: 3, unexpected: 0, flaky: 1, skipped: 1 };
  const runs = [
    { succeeded: false, counts: vitestCounts({ testResults }) },
    { succeeded: true, counts: playwrightCounts({ stats }) },
  ];
  expect(countsLine(totalOf(runs))).toBe('4 passed, 3 failed, 2 skipped');
});

it('never reports a clean run for a runner that failed or said nothing', () => {
  const counts = { passed: 2, failed: 0, skipped: 0 };
  expect(countsLine(totalOf([{ succeeded: true, counts }]))).toBe('2 passed, 0 failed');
  expect(countsLine(totalOf([{ succeeded: false, counts }]))).toBe('2 passed, 1 failed');
  expect(countsLine(totalOf([{ succeeded: true }]))).toBe('0 passed, 1 failed');
});

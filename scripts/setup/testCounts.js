/** A file that fails to load or to set up has no failed test, and counts as one failure. */
export function vitestCounts({ testResults }) {
  const statuses = testResults.flatMap(({ status, assertionResults }) => {
    const own = assertionResults.map((test) => test.status);
    return status === 'failed' && !own.includes('failed') ? [...own, 'failed'] : own;
  });
  const passed = statuses.filter((status) => status === 'passed').length;
  const failed = statuses.filter((status) => status === 'failed').length;
  return { passed, failed, skipped: statuses.length - passed - failed };
}

/** A test that passes only on a retry has failed. */
export function playwrightCounts({ stats }) {
  return { passed: stats.expected, failed: stats.unexpected + stats.flaky, skipped: stats.skipped };
}

/** A runner that fails outside any test, or leaves no counts, is one failure too. */
export function totalOf(runs) {
  const total = { passed: 0, failed: 0, skipped: 0 };
  for (const { succeeded, counts } of runs) {
    total.passed += counts?.passed ?? 0;
    total.failed += counts?.failed || (succeeded && counts ? 0 : 1);
    total.skipped += counts?.skipped ?? 0;
  }
  return total;
}

export function countsLine({ passed, failed, skipped }) {
  return `${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`;
}

import { mkdtemp, readFile, rm } from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import { build } from './setup/build.js';
import { inCheckout } from './setup/checkout.js';
import { install } from './setup/install.js';
import { provideChromium } from './setup/provideChromium.js';
import { exitOnSetupError, runProgram } from './setup/runProgram.js';
import { countsLine, playwrightCounts, totalOf, vitestCounts } from './setup/testCounts.js';

try {
  await install();
  await build();
  process.env.PATH = await provideChromium();
} catch (error) {
  exitOnSetupError(error);
}

const reports = await mkdtemp(path.join(os.tmpdir(), 'waystation-tests-'));
const vitestReport = path.join(reports, 'vitest.json');
const playwrightReport = path.join(reports, 'playwright.json');
process.env.PLAYWRIGHT_JSON_OUTPUT_FILE = playwrightReport;

async function runTests([runner, ...args], report, countsIn) {
  const program = inCheckout('node_modules/.bin', runner);
  const { succeeded } = await runProgram(program, args, { stdio: 'inherit' });
  const written = await readFile(report, 'utf8').catch(() => undefined);
  return { succeeded, counts: written && countsIn(JSON.parse(written)) };
}

const vitest = [
  'vitest',
  'run',
  '--exclude=**/fromSource.test.ts',
  '--reporter=default',
  '--reporter=json',
  `--outputFile=${vitestReport}`,
];
const total = totalOf([
  await runTests(vitest, vitestReport, vitestCounts),
  await runTests(
    ['playwright', 'test', '--reporter=list,json'],
    playwrightReport,
    playwrightCounts,
  ),
]);
await rm(reports, { recursive: true });

console.log(countsLine(total));
process.exitCode = total.failed > 0 ? 1 : 0;

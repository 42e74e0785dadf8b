import { expect, it } from 'vitest';
import { copyOfWorkTree, expectWorkingDemo } from './installations';
import { anyPorts, outputOf, runCommand } from './runCommand';

it('sets a fresh clone up on the first "npm start", and not again', async () => {
  const clone = await copyOfWorkTree();
  const npmStart = () => runCommand(['npm', 'start', '--', ...anyPorts], { cwd: clone });

  expect(await expectWorkingDemo(npmStart(), clone)).toMatch(/Installing.*Building/s);
  expect(await expectWorkingDemo(npmStart(), clone)).not.toMatch(/Installing|Building/);
  expect(await outputOf(['npx', 'waystation', '--version'], clone)).toMatch(/^\d+\.\d+\.\d+$/);
});

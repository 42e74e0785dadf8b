// Each of these installs and builds everything anew, so "npm run test:installs" runs them, and "npm test" does not.
import path from 'node:path';
import { expect, it } from 'vitest';
import {
  copyOfWorkTree,
  expectWorkingDemo,
  installIntoNewProject,
  startDemo,
} from './installations';
import { anyPorts, outputOf, runCommand } from './runCommand';

it('sets a fresh clone up on the first "npm start", and not again', async () => {
  const clone = await copyOfWorkTree();
  const npmStart = () => runCommand(['npm', 'start', '--', ...anyPorts], { cwd: clone });

  expect(await expectWorkingDemo(npmStart(), clone)).toMatch(/Installing.*Building/s);
  expect(await expectWorkingDemo(npmStart(), clone)).not.toMatch(/Installing|Building/);
  expect(await outputOf(['npx', 'waystation', '--version'], clone)).toMatch(/^\d+\.\d+\.\d+$/);
});

it('runs when installed from Git', async () => {
  const repository = await copyOfWorkTree();
  const git = ['git', '-c', 'user.name=Test', '-c', 'user.email=test@example.test'];
  for (const step of ['init', 'add --all', 'commit --no-gpg-sign --message Snapshot']) {
    await outputOf([...git, ...step.split(' ')], repository);
  }
  const project = await installIntoNewProject(`git+file://${repository}`);

  const command = runCommand(['npx', '--no', 'waystation', ...startDemo], { cwd: project });
  await expectWorkingDemo(command, path.join(project, 'node_modules/waystation'));
});

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rm } from 'node:fs/promises';
import { createInterface } from 'node:readline';
import { WaystationError } from '../../platform/errors';

const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Has the stock Piral CLI build into `output` after each change, until this process is told to stop. */
export async function watchBuild(output: string, onBuilt: () => void): Promise<void> {
  await rm(output, { recursive: true, force: true });
  const flags = ['--watch', '--no-minify', '--no-declaration', '--bundler', 'vite6'];
  const cli = spawn(
    'node_modules/.bin/pilet',
    ['build', '--target', `${output}/index.js`, ...flags],
    {
      stdio: ['ignore', 'pipe', 'inherit'],
      // The CLI leaves its bundler running when it is stopped, so they get a process group.
      detached: true,
    },
  );
  createInterface(cli.stdout).on('line', (line) => {
    console.error(line);
    if (line.includes('Bundled!')) onBuilt();
  });

  let isStopping = false;
  for (const signal of stopSignals) {
    process.once(signal, () => {
      isStopping = true;
      if (cli.pid) process.kill(-cli.pid);
    });
  }
  await once(cli, 'close');
  if (!isStopping) throw new WaystationError('INTERNAL', 'The build has stopped. See above.');
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { root } from './checkout.js';

/** A step that failed for a reason which its message gives, so a stack trace would only distract. */
export class SetupError extends Error {}

const stopSignals = ['SIGINT', 'SIGTERM'];

/**
 * Runs a program in the checkout. A signal that stops this process stops the program too.
 * Its output is returned, unless `stdio` sends it elsewhere.
 */
export async function runProgram(command, args, options = {}) {
  const child = spawn(command, args, { cwd: root, stdio: ['ignore', 'pipe', 'pipe'], ...options });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (output += text));

  let received;
  const passOn = (signal) => child.kill((received = signal));
  for (const signal of stopSignals) process.on(signal, passOn);
  const [status] = await once(child, 'close').finally(() => {
    for (const signal of stopSignals) process.off(signal, passOn);
  });
  if (received) process.exit(received === 'SIGINT' ? 130 : 143);
  return { succeeded: status === 0, output };
}

/** Uses the npm that started this script, if one did. */
export function runNpm(args, options) {
  const cli = process.env.npm_execpath;
  return cli?.endsWith('npm-cli.js')
    ? runProgram(process.execPath, [cli, ...args], options)
    : runProgram('npm', args, options);
}

/** Ends the process with the message of a `SetupError`. */
export function exitOnSetupError(error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exit(1);
}

import { spawn, type ChildProcess, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished } from 'vitest';

export const checkout = path.resolve(import.meta.dirname, '../..');
export const anyPorts = ['--port', '0', '--live-port', '0'];

export interface Command {
  child: ChildProcess;
  ended: Promise<{ status: number | null; output: string }>;
  /** Waits until the server that the command starts is healthy. */
  serving(): Promise<{ portal: string; live: string }>;
  /** Signals the whole process group, as a terminal does. */
  pressCtrlC(): void;
}

/** A user's shell has none of the settings that npm and a developer give to the tests. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_)|npm_config_local_prefix|WAYSTATION_|VITEST|(NODE_ENV|DATABASE_URL|AMQP_URL)$)/.test(
        name,
      ),
  ),
);

/** Runs a command as from a terminal, and ends it with the test at the latest. */
export function runCommand([program = '', ...args]: string[], options: SpawnOptions): Command {
  const child = spawn(program, args, { env, detached: true, ...options });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream?.on('data', (text) => (output += text));
  let hasEnded = false;
  const ended = once(child, 'close').then(([status]) => {
    hasEnded = true;
    return { status, output };
  });
  const signalGroup = (signal: NodeJS.Signals): void => {
    if (!hasEnded && child.pid) process.kill(-child.pid, signal);
  };
  onTestFinished(async () => {
    signalGroup('SIGTERM');
    await ended;
  });

  const addresses = /Portal: +(\S+)\s+Live: +(\S+)\s/;
  return {
    child,
    ended,
    pressCtrlC: () => signalGroup('SIGINT'),
    async serving() {
      await expect.poll(() => hasEnded || addresses.test(output), { timeout: 600_000 }).toBe(true);
      expect(output).toMatch(addresses);
      const [, portal = '', live = ''] = addresses.exec(output) ?? [];
      expect((await fetch(`${portal}/healthz`)).status).toBe(200);
      return { portal, live };
    },
  };
}

/** Runs a command that must succeed, and returns what it printed. */
export async function outputOf(command: string[], cwd: string): Promise<string> {
  const { status, output } = await runCommand(command, { cwd }).ended;
  expect(status, output).toBe(0);
  return output.trim();
}

/** Private, like a home folder. It is removed when the test ends. */
export function temporaryFolder(): string {
  const folder = mkdtempSync('/tmp/waystation-test-');
  onTestFinished(() => rmSync(folder, { recursive: true, maxRetries: 10 }));
  return folder;
}

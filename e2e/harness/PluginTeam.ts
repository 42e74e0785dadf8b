import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect } from '@playwright/test';

const checkout = path.resolve(import.meta.dirname, '../..');
const tutorial = readFileSync(path.join(checkout, 'docs/plugin-tutorial.md'), 'utf8');

/** A team's shell has none of the settings that npm gives to a script of ours, or our tools on its path. */
const { PATH = '', ...inherited } = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(?!config_)|npm_config_local_prefix|WAYSTATION_|NODE_)/.test(name),
  ),
);

/** Types the commands of docs/plugin-tutorial.md, in an empty folder outside the repository. */
export class PluginTeam {
  /** The tutorial's blocks of commands that have not been run, in order. */
  readonly blocksLeft = [...tutorial.matchAll(/^```sh\n(.*?)\n```/gms)].map(([, block]) => block);
  token = '';
  readonly #home = mkdtempSync(path.join(tmpdir(), 'waystation-team-'));
  readonly #running = new Set<ChildProcess>();

  constructor(private readonly portalUrl: string) {}

  file(name: string): string {
    return path.join(this.#home, 'recipes', name);
  }

  edit(name: string, from: string | RegExp, to: string): void {
    const text = readFileSync(this.file(name), 'utf8');
    expect(text).toMatch(from);
    writeFileSync(this.file(name), text.replace(from, to));
  }

  /** Starts the next block, which has to contain `expected`. */
  start(expected: string, moreArguments = '') {
    const block = this.blocksLeft.shift() ?? '';
    expect(block).toContain(expected);
    const paths = PATH.split(path.delimiter).filter((folder) => !folder.startsWith(checkout));
    const commands = block.replaceAll('http://localhost:4000', this.portalUrl) + moreArguments;
    const shell = spawn('sh', ['-ec', commands], {
      cwd: existsSync(this.file('')) ? this.file('') : this.#home,
      detached: true,
      env: {
        ...inherited,
        PATH: paths.join(path.delimiter),
        ...(this.token && { WAYSTATION_TOKEN: this.token }),
        ...{
          npm_config_prefer_offline: 'true',
          npm_config_audit: 'false',
          npm_config_fund: 'false',
        },
      },
    });
    let output = '';
    for (const stream of [shell.stdout, shell.stderr])
      stream.on('data', (text) => (output += text));
    this.#running.add(shell);
    const ended = once(shell, 'close').finally(() => this.#running.delete(shell));
    return {
      ended,
      output: () => output,
      pressCtrlC: () => process.kill(-Number(shell.pid), 'SIGINT'),
    };
  }

  /** Runs the next block, which has to succeed, and gives what it printed. */
  async run(expected: string): Promise<string> {
    const { ended, output } = this.start(expected);
    const [status] = await ended;
    expect(status, output()).toBe(0);
    return output();
  }

  async leave(): Promise<void> {
    for (const { pid } of this.#running) process.kill(-Number(pid));
    await rm(this.#home, { recursive: true, force: true, maxRetries: 5 });
  }
}

import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { promisify } from 'node:util';

/** A Node process of the benchmark's own, which ends with it. */
export class Program {
  private constructor(
    private readonly child: ChildProcess,
    /** The groups of the pattern that it was started with. */
    readonly announced: readonly string[],
  ) {}

  /** Resolves once the process has printed what `ready` matches. */
  static start(
    args: readonly string[],
    ready: RegExp,
    env: NodeJS.ProcessEnv = {},
  ): Promise<Program> {
    const child = spawn(process.execPath, args, {
      env: { ...process.env, ...env },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    const end = (): void => void child.kill();
    process.once('exit', end);
    child.once('exit', () => process.off('exit', end));
    return new Promise((resolve, reject) => {
      let output = '';
      child.stderr.setEncoding('utf8').on('data', (chunk: string) => {
        output = (output + chunk).slice(-10_000);
        const found = ready.exec(output);
        if (found) resolve(new Program(child, found.slice(1)));
      });
      child.once('exit', () => reject(new Error(`${args.join(' ')} did not start:\n${output}`)));
    });
  }

  async residentMegabytes(): Promise<number> {
    const { stdout } = await promisify(execFile)('ps', [
      '-o',
      'rss=',
      '-p',
      String(this.child.pid),
    ]);
    return Number(stdout) / 1024;
  }

  async stop(): Promise<void> {
    if (this.child.kill()) await once(this.child, 'exit');
  }
}

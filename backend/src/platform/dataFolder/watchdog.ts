import { spawn, type SpawnOptions } from 'node:child_process';

export interface Watched {
  /** Resolves with the exit status. */
  exited: Promise<number | null>;
  stop(): Promise<void>;
}

// The interrupt is repeated because a program ignores it until its handlers are in place.
const interruptWhenInputCloses = `
  exec 3<&0
  "$@" </dev/null 3<&- & program=$!
  { read -r _ <&3; while kill -INT $program; do sleep 1; done; } >/dev/null 2>&1 & watcher=$!
  wait $program; status=$?
  kill $watcher 2>/dev/null
  exit $status`;

const removeWhenInputCloses = 'read -r _; rm -rf -- "$1"';

type Options = Pick<SpawnOptions, 'cwd' | 'uid' | 'gid'> & { output?: number };

/** Runs a program that is interrupted when this process ends, even by `kill -9`. */
export function runWhileAlive(command: string[], options: Options): Watched {
  return startWatchdog(interruptWhenInputCloses, command, options);
}

/** Removes a folder on `stop`, or else when this process ends, even by `kill -9`. */
export function keepWhileAlive(folder: string): Watched {
  return startWatchdog(removeWhenInputCloses, [folder], { cwd: '/' });
}

/** The system closes the shell's input when this process dies, which no signal can prevent. */
function startWatchdog(script: string, args: string[], { output, ...options }: Options): Watched {
  const shell = spawn('/bin/sh', ['-c', script, 'waystation-watchdog', ...args], {
    ...options,
    // Ctrl-C must reach only Waystation, which finishes its work before the database stops.
    detached: true,
    // PGPORT, PGDATA and their like are meant for some other server.
    env: { PATH: '/usr/bin:/bin', TZ: 'UTC' },
    stdio: ['pipe', output ?? 'ignore', output ?? 'ignore'],
  });
  const exited = new Promise<number | null>((resolve, reject) => {
    shell.once('exit', resolve).once('error', reject);
  });
  return {
    exited,
    async stop() {
      shell.stdin?.destroy();
      await exited;
    },
  };
}

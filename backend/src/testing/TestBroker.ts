import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import net from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { connect } from 'amqplib';

/** Debian's, without the wrapper that switches to the system's user and folders. */
const program = '/usr/lib/rabbitmq/bin/rabbitmq-server';

export const hasBroker = existsSync(program);

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => net.createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as net.AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** A real RabbitMQ in a scratch folder. It, its distribution port and its epmd are on loopback. */
export class TestBroker {
  #child?: ChildProcess;

  private constructor(
    readonly url: string,
    private readonly folder: string,
    private readonly env: NodeJS.ProcessEnv,
  ) {}

  static async create(): Promise<TestBroker> {
    const folder = await mkdtemp(path.join(tmpdir(), 'waystation-broker-'));
    const [port, distributionPort, epmdPort] = await freePorts(3);
    const inFolder = (name: string): string => path.join(folder, name);
    await writeFile(inFolder('rabbitmq.conf'), `listeners.tcp.1 = 127.0.0.1:${port}\n`);
    await writeFile(inFolder('plugins'), '[].\n');
    return new TestBroker(`amqp://127.0.0.1:${port}`, folder, {
      PATH: process.env.PATH,
      LANG: 'C.UTF-8',
      HOME: folder,
      ERL_EPMD_ADDRESS: '127.0.0.1',
      ERL_EPMD_PORT: String(epmdPort),
      RABBITMQ_NODENAME: 'test@localhost',
      RABBITMQ_DIST_PORT: String(distributionPort),
      RABBITMQ_CONF_ENV_FILE: inFolder('none'),
      RABBITMQ_CONFIG_FILE: inFolder('rabbitmq.conf'),
      RABBITMQ_ADVANCED_CONFIG_FILE: inFolder('none.config'),
      RABBITMQ_ENABLED_PLUGINS_FILE: inFolder('plugins'),
      RABBITMQ_MNESIA_BASE: inFolder('data'),
      RABBITMQ_LOG_BASE: inFolder('log'),
      // Idle schedulers would spin, and starve the other tests.
      RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS:
        '-kernel inet_dist_use_interface {127,0,0,1} +sbwt none +sbwtdcpu none +sbwtdio none',
    });
  }

  /** A second start finds what the first had on disk. */
  async start(): Promise<void> {
    // The shell kills its whole group when its input ends, as it does when the tests are killed.
    const script = `epmd & { ${program}; kill -KILL 0; } & read _; kill -KILL 0`;
    const child = spawn('sh', ['-c', script], { env: this.env, cwd: this.folder, detached: true });
    this.#child = child;
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (output += text));
    while (child.signalCode === null) {
      const connection = await connect(this.url).catch(() => sleep(100));
      if (connection) return connection.close();
    }
    throw new Error(`RabbitMQ did not start:\n${output}`);
  }

  /** As in a crash. */
  async kill(): Promise<void> {
    const child = this.#child;
    if (!child || child.signalCode !== null) return;
    child.stdin?.end();
    await once(child, 'exit');
  }

  async remove(): Promise<void> {
    await this.kill();
    await rm(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

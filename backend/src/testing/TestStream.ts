import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { expect } from 'vitest';
import type { Activity } from '../platform/activity';

/** Listens to the activity stream as a browser would. */
export class TestStream {
  #text = '';
  hasEnded = false;

  private constructor(readonly response: IncomingMessage) {
    response.setEncoding('utf8').on('data', (chunk) => (this.#text += chunk));
    response.on('close', () => (this.hasEnded = true)).on('error', () => undefined);
  }

  static async open(portalUrl: string, headers: Record<string, string>): Promise<TestStream> {
    const request = get({
      host: '127.0.0.1',
      port: new URL(portalUrl).port,
      path: '/api/v1/activity',
      headers: { Accept: 'text/event-stream', 'Accept-Encoding': 'br, gzip', ...headers },
    });
    const stream = new TestStream((await once(request, 'response'))[0]);
    await expect.poll(() => stream.reloads, { timeout: 10_000 }).toBe(1);
    return stream;
  }

  get reloads(): number {
    return this.#text.split('event: reload').length - 1;
  }

  get activities(): Activity[] {
    const messages = this.#text.matchAll(/event: activity\ndata: (.*)\n/g);
    return [...messages].flatMap(([, data = '']) => JSON.parse(data));
  }
}

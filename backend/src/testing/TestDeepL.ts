import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

interface TranslateRequest {
  text: string[];
  source_lang: string;
  target_lang: string;
  tag_handling?: string;
}

const languages = {
  source: ['DE', 'EN', 'JA', 'NB', 'PT', 'ZH'],
  target: ['DE', 'EN-GB', 'EN-US', 'JA', 'NB', 'PT-BR', 'PT-PT', 'ZH', 'ZH-HANS'],
};

/** A loopback server with the limits, codes and refusals of DeepL's docs. It translates into capitals. */
export class TestDeepL {
  readonly authKey = 'a-key:fx';
  /** Those that were translated. */
  readonly requests: TranslateRequest[] = [];
  /** Statuses for the next translations. 200 lets one through. */
  readonly statuses: number[] = [];

  readonly #server = createServer((request, response) => {
    void this.#answer(request).then(([status, body]) =>
      response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body)),
    );
  });

  async #answer(request: IncomingMessage): Promise<[number, object]> {
    const body = await text(request);
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost');
    if (request.headers.authorization !== `DeepL-Auth-Key ${this.authKey}`)
      return [403, { message: 'Forbidden' }];
    if (pathname === '/v2/languages')
      return [
        200,
        languages[searchParams.get('type') === 'target' ? 'target' : 'source'].map((language) => ({
          language,
        })),
      ];
    if (pathname !== '/v2/translate') return [404, {}];
    if (Buffer.byteLength(body) > 128 * 1024) return [413, {}];
    const asked: TranslateRequest = JSON.parse(body);
    if (asked.text.length > 50) return [400, { message: 'Too many texts' }];
    if (
      !languages.source.includes(asked.source_lang) ||
      !languages.target.includes(asked.target_lang)
    )
      return [400, { message: 'Language not supported' }];
    const status = this.statuses.shift() ?? 200;
    if (status !== 200) return [status, { message: 'Refused' }];
    this.requests.push(asked);
    // Without tag handling, markup is text like any other.
    const words = asked.tag_handling === 'html' ? /<[^>]*>|&\w+;|([^<&]+)/g : /(.+)/gs;
    const translate = (one: string): string =>
      one.replace(words, (whole, own?: string) => own?.toUpperCase() ?? whole);
    return [200, { translations: asked.text.map((one) => ({ text: translate(one) })) }];
  }

  /** Gives its address. */
  async start(): Promise<string> {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  stop(): void {
    this.#server.close().closeAllConnections();
  }
}

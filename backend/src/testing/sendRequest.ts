import { request, type IncomingHttpHeaders } from 'node:http';
import { text } from 'node:stream/consumers';

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  body: string;
}

export interface Sent {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Buffer;
}

/** Unlike `fetch`, this can name any host, and sends the path exactly as it is written. */
export function sendRequest(
  server: string,
  path: string,
  { method, headers, body }: Sent = {},
): Promise<Reply> {
  return new Promise((resolve, reject) => {
    request(
      { host: '127.0.0.1', port: new URL(server).port, path, method, headers },
      (response) => {
        text(response).then(
          (body) => resolve({ status: response.statusCode ?? 0, headers: response.headers, body }),
          reject,
        );
      },
    )
      .on('error', reject)
      .end(body);
  });
}

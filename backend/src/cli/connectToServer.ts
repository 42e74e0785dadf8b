import http from 'node:http';
import https from 'node:https';
import { buffer, json } from 'node:stream/consumers';
import { findLocalServer, type LocalServer } from '../app/localServer';
import { WaystationError } from '../platform/errors';
import { noAnswerFrom } from './noAnswerFrom';

type Body = string | Uint8Array;

export interface ServerClient {
  post<Answer>(path: string, type: string, body: Body): Promise<Answer>;
  /** Posts JSON, and gives the file that it is answered with. */
  download(
    path: string,
    input: object,
  ): Promise<{ content: Buffer; headers: http.IncomingHttpHeaders }>;
  /** Posts nothing, and gives the answer as it arrives. */
  stream(path: string): Promise<http.IncomingMessage>;
  graphql<Data>(query: string, variables?: object): Promise<Data>;
}

type Failure = {
  code?: string;
  message?: string;
  errors?: { message: string; extensions?: { code?: string } }[];
};

function unavailable(message: string): WaystationError {
  return new WaystationError('UNAVAILABLE', message);
}

async function findServer(dataFolder: string): Promise<LocalServer> {
  const { WAYSTATION_URL: url, WAYSTATION_TOKEN: token } = process.env;
  if (url) {
    if (!/^https?:$/.test(URL.parse(url)?.protocol ?? '')) {
      throw unavailable('WAYSTATION_URL must look like http://localhost:4000.');
    }
    if (!token) throw unavailable('WAYSTATION_URL is set, so WAYSTATION_TOKEN is needed too.');
    return { url, token };
  }
  const local = await findLocalServer(dataFolder);
  if (local) return { url: local.url, token: token || local.token };
  throw unavailable(
    `No server runs from ${dataFolder}. Start one, name its folder with --data, or set WAYSTATION_URL and WAYSTATION_TOKEN.`,
  );
}

/** Not `fetch`, which gives up after five minutes, while a large import would carry on. */
function send(
  url: URL,
  headers: http.OutgoingHttpHeaders,
  body: Body,
): Promise<http.IncomingMessage> {
  const { request } = url.protocol === 'https:' ? https : http;
  return new Promise((resolve, reject) => {
    request(url, { method: 'POST', headers }, resolve).on('error', reject).end(body);
  });
}

export async function connectToServer(dataFolder: string): Promise<ServerClient> {
  return clientOf(await findServer(dataFolder));
}

export function clientOf({ url, token }: LocalServer): ServerClient {
  function ask(path: string, type: string, body: Body): Promise<http.IncomingMessage> {
    const headers = { Authorization: `Bearer ${token}`, 'Content-Type': type };
    return send(new URL(path, url), headers, body).catch((error: NodeJS.ErrnoException) => {
      throw noAnswerFrom(url, error);
    });
  }

  async function answerIn<Answer>(response: http.IncomingMessage): Promise<Answer> {
    const answer = (await json(response).catch(() => {
      throw unavailable(
        `${url} answered ${response.statusCode}, and is starting or is not Waystation's portal.`,
      );
    })) as Answer & Failure;
    const [error] = answer.errors ?? [];
    if (error) throw new WaystationError(error.extensions?.code ?? 'INTERNAL', error.message);
    if (response.statusCode === 200) return answer;
    throw new WaystationError(
      answer.code ?? 'INTERNAL',
      answer.message ?? `${url} answered ${response.statusCode}.`,
      {
        ...answer,
      },
    );
  }

  const post: ServerClient['post'] = async (...request) => answerIn(await ask(...request));

  async function stream(path: string, input = {}): Promise<http.IncomingMessage> {
    const response = await ask(path, 'application/json', JSON.stringify(input));
    if (response.statusCode !== 200) await answerIn(response);
    return response;
  }

  return {
    post,
    stream,
    async download(path, input) {
      const response = await stream(path, input);
      return { content: await buffer(response), headers: response.headers };
    },
    async graphql<Data>(query: string, variables = {}) {
      const body = JSON.stringify({ query, variables });
      return (await post<{ data: Data }>('/graphql', 'application/json', body)).data;
    },
  };
}

import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { useAgent } from 'request-filtering-agent';
import { array, object, string, type ObjectShape } from 'yup';
import type { RunningConfig } from '../../platform/config';

declare module '../../platform/config' {
  interface Config {
    webhooks?: {
      /** Private addresses or ranges that may be called all the same, such as `10.1.0.0/16`. */
      allowedAddresses?: string[];
    };
  }
}

function isAddressOrRange(text = ''): boolean {
  const [, address = '', bits = '0'] = /^([^/]+)(?:\/(\d+))?$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(bits) <= (isIP(address) === 4 ? 32 : 128);
}

export const webhooksShape: ObjectShape = {
  webhooks: object({
    allowedAddresses: array(
      string().test('address', '${path} must look like 10.1.2.3 or 10.1.0.0/16.', isAddressOrRange),
    ),
  })
    .noUnknown('There is no setting webhooks.${unknown}. Try webhooks.allowedAddresses.')
    .default(undefined),
};

/** How one attempt went. */
export interface Reply {
  /** Null when no answer came. */
  status: number | null;
  /** The start of the answer, or why there was none. */
  text: string;
}

const timeoutSeconds = 15;
const keptBytes = 500;

async function startOf(response: IncomingMessage): Promise<string> {
  let start = Buffer.alloc(0);
  try {
    for await (const chunk of response) {
      start = Buffer.concat([start, chunk]);
      if (start.length >= keptBytes) break;
    }
  } catch {
    // The status has come, and that is what counts.
  }
  return start.subarray(0, keptBytes).toString().replaceAll('\0', '');
}

function explain({ name, code, message }: NodeJS.ErrnoException): string {
  if (name === 'AbortError') return `No answer came within ${timeoutSeconds} seconds.`;
  if (/It is (private|meta) IP address/.test(message))
    return 'The address is private. To call it, list it under webhooks.allowedAddresses in the config.';
  if (code === 'ENOTFOUND') return 'There is no such host.';
  return code === 'ECONNREFUSED' ? 'The connection was refused.' : message || String(code);
}

/**
 * The agent checks the address that it connects to, so a name that later points elsewhere gains
 * nothing. Redirects are not followed.
 */
export async function post(
  { webhooks }: RunningConfig,
  url: URL,
  headers: Record<string, string>,
  body: string,
): Promise<Reply> {
  try {
    const request = (url.protocol === 'https:' ? https : http).request(url, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json', 'User-Agent': 'Waystation', ...headers },
      agent: useAgent(url.href, { allowIPAddressList: webhooks?.allowedAddresses ?? [] }),
      signal: AbortSignal.timeout(timeoutSeconds * 1000),
    });
    // An error after the answer has begun would otherwise end the process.
    request.on('error', () => undefined).end(body);
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    return { status: response.statusCode ?? null, text: await startOf(response) };
  } catch (error) {
    return { status: null, text: explain(error as NodeJS.ErrnoException) };
  }
}

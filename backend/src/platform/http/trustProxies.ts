import type { RequestListener } from 'node:http';
import type Koa from 'koa';
import proxyAddress from 'proxy-addr';
import { array, string, type ObjectShape } from 'yup';

declare module '../config' {
  interface Config {
    /** Addresses or ranges, such as `10.0.0.0/8` or `loopback`, whose `X-Forwarded-` headers count. */
    trustedProxies?: readonly string[];
  }
}

function isRange(text = ''): boolean {
  try {
    return Boolean(proxyAddress.compile(text));
  } catch {
    return false;
  }
}

export const proxiesShape: ObjectShape = {
  trustedProxies: array(
    string().test('range', '${path} must be an address, a range or "loopback".', isRange),
  ),
};

/**
 * The app's listener, for which a request's `host`, `protocol` and `ip` are what a trusted proxy
 * says, and nobody else.
 */
export function trustProxies(
  app: Koa,
  ranges: readonly string[] = [],
  handle: RequestListener = app.callback(),
): RequestListener {
  if (ranges.length === 0) return handle;
  const isTrusted = proxyAddress.compile([...ranges]);
  app.proxy = true;
  return (request, response) => {
    if (!isTrusted(request.socket.remoteAddress ?? '', 0)) {
      delete request.headers['x-forwarded-host'];
      delete request.headers['x-forwarded-proto'];
    }
    // Koa would take the first address, which the client can write itself.
    request.headers['x-forwarded-for'] = proxyAddress(request, isTrusted);
    handle(request, response);
  };
}

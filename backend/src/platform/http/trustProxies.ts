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

/** Lets the request's `host`, `protocol` and `ip` be what a trusted proxy says, and nobody else. */
export function trustProxies(app: Koa, ranges: readonly string[] = []): void {
  if (ranges.length === 0) return;
  const isTrusted = proxyAddress.compile([...ranges]);
  app.proxy = true;
  app.use(({ req }, next) => {
    if (!isTrusted(req.socket.remoteAddress ?? '', 0)) {
      delete req.headers['x-forwarded-host'];
      delete req.headers['x-forwarded-proto'];
    }
    // Koa would take the first address, which the client can write itself.
    req.headers['x-forwarded-for'] = proxyAddress(req, isTrusted);
    return next();
  });
}

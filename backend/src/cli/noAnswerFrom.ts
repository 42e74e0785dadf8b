import { WaystationError } from '../platform/errors';

/** For a request to a portal that failed before any answer. */
export function noAnswerFrom(
  url: string,
  { code = '', message }: { code?: string; message: string },
): WaystationError {
  return new WaystationError(
    'UNAVAILABLE',
    /CERT|SIGNATURE/.test(code)
      ? `The certificate of ${url} is not trusted (${code}). For an authority of your own, name its file in NODE_EXTRA_CA_CERTS.`
      : `No answer from ${url} (${code || message}). Is Waystation running?`,
  );
}

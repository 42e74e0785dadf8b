import type { ParameterizedContext } from 'koa';
import getRawBody from 'raw-body';
import { ValidationError, type AnySchema } from 'yup';
import { WaystationError } from '../errors';
import type { Http } from './routes';

function describeSize(bytes: number): string {
  return bytes >= 1024 * 1024 ? `${bytes / 1024 / 1024} MB` : `${bytes / 1024} kB`;
}

function brokenOff(): WaystationError {
  return new WaystationError('INVALID_INPUT', 'The request broke off before its end.');
}

function tooLarge(noun: string, maxBytes: number): WaystationError {
  return new WaystationError('TOO_LARGE', `This ${noun} may be ${describeSize(maxBytes)} at most.`);
}

export async function readBody(http: ParameterizedContext, maxBytes: number): Promise<Buffer> {
  try {
    return await getRawBody(http.req, { limit: maxBytes, length: http.request.length });
  } catch (error) {
    if ((error as getRawBody.RawBodyError).type !== 'entity.too.large') throw brokenOff();
    // The rest is dropped as it comes, so that the sender gets to read the answer.
    http.req.resume();
    throw tooLarge('request', maxBytes);
  }
}

/** A body that is one file, piece by piece as it arrives. */
export async function* streamBody(http: Http, maxBytes: number): AsyncGenerator<Buffer> {
  let received = 0;
  try {
    if (http.request.length > maxBytes) throw tooLarge('file', maxBytes);
    for await (const piece of http.req.iterator({ destroyOnReturn: false })) {
      received += piece.length;
      if (received > maxBytes) throw tooLarge('file', maxBytes);
      yield piece;
    }
  } catch (error) {
    throw error instanceof WaystationError ? error : brokenOff();
  } finally {
    http.req.resume();
  }
}

export async function readJson<Body>(
  http: Http,
  maxBytes: number,
  schema: AnySchema,
): Promise<Body> {
  if (!http.is('application/json')) {
    throw new WaystationError('INVALID_INPUT', 'Send JSON, with "Content-Type: application/json".');
  }
  const bytes = await readBody(http, maxBytes);
  try {
    return schema.validateSync(JSON.parse(bytes.toString()), { strict: true });
  } catch (error) {
    const message =
      error instanceof ValidationError ? error.message : 'The request is not valid JSON.';
    throw new WaystationError('INVALID_INPUT', message);
  }
}

/** The first value of a query parameter. An empty one counts as left out. */
export function queryValue(http: Http, name: string): string | undefined {
  return [http.query[name]].flat()[0] || undefined;
}

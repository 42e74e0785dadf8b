import { RequestError } from '@waystation/ui';
import { unreachable } from './request';
import { signInExpired } from './viewer';

export interface ServiceCall {
  /** `GET` unless given. */
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** A `Blob` or `FormData` is sent as it is, and anything else as JSON. */
  body?: unknown;
  signal?: AbortSignal;
}

const codes: Record<number, string> = {
  401: 'FORBIDDEN',
  403: 'FORBIDDEN',
  404: 'NOT_FOUND',
  409: 'CONFLICT',
  413: 'TOO_LARGE',
  429: 'TOO_MANY_REQUESTS',
};

/**
 * The portal's address for a path of a registered service, as for a link or an image.
 *
 * @example <img src={serviceUrl('movies', `/posters/${id}`)} alt="" />
 */
export function serviceUrl(service: string, path: string): string {
  return `/api/v1/services/${service}/${path.replace(/^\//, '')}`;
}

async function refusalIn(response: Response, service: string): Promise<RequestError> {
  const { status } = response;
  const { code, message, ...details } = Object(await response.json().catch(() => undefined));
  return new RequestError(
    typeof code === 'string'
      ? code
      : (codes[status] ?? (status < 500 ? 'INVALID_INPUT' : 'UNAVAILABLE')),
    typeof message === 'string' ? message : `The service “${service}” answered ${status}.`,
    details,
  );
}

/**
 * Calls a team's own backend as the viewer, and gives its JSON. It fails with a `RequestError`,
 * which takes `message`, `code` and `fields` from the answer, or else goes by the status.
 *
 * @example const movie = await callService<Movie>('movies', '/movies', { method: 'POST', body: { title } });
 */
export async function callService<Result = void>(
  service: string,
  path: string,
  { method = 'GET', body, signal }: ServiceCall = {},
): Promise<Result> {
  const isJson = body !== undefined && !(body instanceof Blob || body instanceof FormData);
  const response = await fetch(new URL(serviceUrl(service, path), location.origin), {
    method,
    signal,
    headers: { Accept: 'application/json', ...(isJson && { 'Content-Type': 'application/json' }) },
    body: isJson ? JSON.stringify(body) : body,
  }).catch((error: unknown) => {
    throw signal?.aborted ? error : unreachable();
  });
  if (!response.ok) {
    const error = await refusalIn(response, service);
    if (error.code === 'UNAUTHENTICATED') signInExpired.set(true);
    throw error;
  }
  const text = await response.text();
  try {
    return text ? JSON.parse(text) : (undefined as Result);
  } catch {
    throw new RequestError('INVALID_ANSWER', `The service “${service}” did not answer with JSON.`);
  }
}

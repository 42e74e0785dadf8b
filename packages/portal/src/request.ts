import { RequestError } from '@waystation/ui';
import type { TadaDocumentNode } from 'gql.tada';
import { ClientError, GraphQLClient } from 'graphql-request';
import { signInExpired } from './viewer';

export function unreachable(): RequestError {
  return new RequestError('NETWORK', 'The server cannot be reached. Check your connection.');
}

function toRequestError(error: unknown): RequestError {
  if (!(error instanceof ClientError)) return unreachable();
  const { status, errors, body } = error.response;
  const [first] = errors ?? [];
  if (first) {
    const { code = status === 401 ? 'UNAUTHENTICATED' : 'INVALID_QUERY' } = first.extensions ?? {};
    return new RequestError(String(code), first.message, first.extensions);
  }
  return refusal(status, body);
}

/** Reads a failed answer that is not GraphQL: the server's `{ code, message }`, or a proxy's page. */
export function refusal(status: number, body: string): RequestError {
  try {
    const { code, message, ...details } = JSON.parse(body) as Record<string, unknown>;
    if (typeof code === 'string' && typeof message === 'string') {
      return new RequestError(code, message, details);
    }
  } catch {
    // Not JSON, so the status is all there is to go by.
  }
  if (status === 401) return new RequestError('UNAUTHENTICATED', 'Sign in to continue.');
  if (status === 413) return new RequestError('TOO_LARGE', 'This is too large for the server.');
  return new RequestError('UNAVAILABLE', `The server answered ${status}. Try again in a moment.`);
}

/**
 * Sends a GraphQL operation as the viewer. It fails with a `RequestError`.
 *
 * @example const { review } = await request(titleQuery, { id });
 */
export async function request<Result, Variables>(
  document: TadaDocumentNode<Result, Variables>,
  ...[variables]: object extends Variables ? [NoInfer<Variables>?] : [NoInfer<Variables>]
): Promise<Result> {
  const client = new GraphQLClient(new URL('/graphql', location.origin).href);
  try {
    return await client.request<Result>(document as TadaDocumentNode<Result>, variables ?? {});
  } catch (cause) {
    const error = toRequestError(cause);
    if (error.code === 'UNAUTHENTICATED') signInExpired.set(true);
    throw error;
  }
}

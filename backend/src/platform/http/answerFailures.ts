import type { Middleware } from 'koa';
import type { Logger } from 'pino';
import { describeFailure } from '../describeFailure';
import type { ErrorCode } from '../errors';
import { logFor } from '../monitoring/observeRequests';

const statuses: Partial<Record<ErrorCode, number>> = {
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  TOO_LARGE: 413,
  TOO_MANY_REQUESTS: 429,
  INTERNAL: 500,
  UNAVAILABLE: 503,
};

export function statusOf(code: ErrorCode): number {
  return statuses[code] ?? 400;
}

/** Turns an error into JSON with a `code` and a `message`, in GraphQL's shape on its own route. */
export function answerFailures(log: Logger): Middleware {
  return async (http, next) => {
    try {
      await next();
    } catch (error) {
      const { code, message, details } = describeFailure(error, logFor(http.res, log));
      http.status = statusOf(code);
      if (details.retryAfterSeconds) http.set('Retry-After', String(details.retryAfterSeconds));
      http.body =
        http.path === '/graphql'
          ? { errors: [{ message, extensions: { ...details, code } }] }
          : { ...details, code, message };
    }
  };
}

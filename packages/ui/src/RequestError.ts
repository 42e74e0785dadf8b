/**
 * A request that failed, in words for the person who made it. Stations pick their state by `code`,
 * and forms show `fields` beside their inputs.
 *
 * @example throw new RequestError('INVALID_INPUT', message, { fields: { title: message } });
 */
export class RequestError extends Error {
  override readonly name = 'RequestError';
  /** Field name to message. */
  readonly fields: Readonly<Record<string, string>>;

  constructor(
    readonly code: string,
    message: string,
    /** All that the server sent with the error: a GraphQL error's `extensions`. */
    readonly details: Readonly<Record<string, unknown>> = {},
  ) {
    super(message);
    this.fields = (details.fields ?? {}) as Record<string, string>;
  }
}

const passingCodes = ['NETWORK', 'UNAVAILABLE', 'INTERNAL', 'TOO_MANY_REQUESTS', 'UNAUTHENTICATED'];

export function errorCode(error: unknown): string | undefined {
  return error instanceof RequestError ? error.code : undefined;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error && error.message ? error.message : 'Something went wrong.';
}

/** Whether the same request may well succeed later. */
export function isWorthRetrying(error: unknown): boolean {
  return !(error instanceof RequestError) || passingCodes.includes(error.code);
}

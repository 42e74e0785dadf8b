import type { GraphQLError, GraphQLFormattedError, GraphQLSchema } from 'graphql';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import { object, string } from 'yup';
import { describeFailure } from '../describeFailure';
import { WaystationError } from '../errors';
import { readJson } from '../http/requestBody';
import type { Route } from '../http/routes';
import { prepareQuery, type PreparedQuery } from './prepareQuery';

const requestSchema = object({
  query: string().typeError('"query" must be text.').required('The request has no "query".'),
  operationName: string().typeError('"operationName" must be text.').nullable(),
  variables: object().typeError('"variables" must be an object.').nullable(),
})
  .typeError('The request must be a JSON object.')
  .required('The request must be a JSON object.');

interface GraphqlRequest {
  query: string;
  operationName?: string | null;
  variables?: Record<string, unknown> | null;
}

const maxBodyBytes = 16 * 1024 * 1024;

/** An error with a path came from a resolver. One without is about the request itself. */
function formatError(
  { message, locations, path, originalError }: GraphQLError,
  log: Logger,
): GraphQLFormattedError {
  const failure = path
    ? describeFailure(originalError ?? new Error(message), log)
    : new WaystationError('INVALID_INPUT', message);
  return {
    message: failure.message,
    locations,
    path,
    extensions: { ...failure.details, code: failure.code },
  };
}

export function graphqlRoute(schema: GraphQLSchema): Route {
  const preparedQueries = new LRUCache<string, PreparedQuery>({
    max: 500,
    maxSize: 2 * 1024 * 1024,
    sizeCalculation: (_query, key) => key.length,
  });

  return {
    method: 'POST',
    path: '/graphql',
    async handle(http, context) {
      const { query, operationName, variables } = await readJson<GraphqlRequest>(
        http,
        maxBodyBytes,
        requestSchema,
      );
      const key = `${operationName ?? ''}\0${query}`;
      const prepared =
        preparedQueries.get(key) ?? prepareQuery(schema, query, operationName || undefined);
      if (typeof prepared === 'function') preparedQueries.set(key, prepared);
      const { data, errors } =
        typeof prepared === 'function'
          ? await prepared(context, variables ?? {})
          : { data: undefined, errors: prepared };
      // Given an object, Koa would write it out once to learn its length, and again to send it.
      http.type = 'json';
      http.body = JSON.stringify({
        data,
        errors: errors?.map((error) => formatError(error, context.log)),
      });
    },
  };
}

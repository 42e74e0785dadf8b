import {
  GraphQLError,
  parse,
  validate,
  type GraphQLFormattedError,
  type GraphQLSchema,
} from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';
import { object, string } from 'yup';
import { describeFailure } from '../describeFailure';
import { WaystationError } from '../errors';
import { readJson } from '../http/requestBody';
import type { Route } from '../http/routes';
import { checkQueryLimits, maxTokens } from './queryLimits';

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

function compile(
  schema: GraphQLSchema,
  request: GraphqlRequest,
): CompiledQuery | readonly GraphQLError[] {
  try {
    const document = parse(request.query, { maxTokens });
    checkQueryLimits(document);
    const problems = validate(schema, document);
    if (problems.length > 0) return problems;
    const compiled = compileQuery(schema, document, request.operationName ?? undefined);
    return isCompiledQuery(compiled) ? compiled : (compiled.errors ?? []);
  } catch (error) {
    if (error instanceof GraphQLError) return [error];
    if (error instanceof RangeError) return [new GraphQLError('The query is nested too deeply.')];
    throw error;
  }
}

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
  const compiledQueries = new LRUCache<string, CompiledQuery>({
    max: 500,
    maxSize: 2 * 1024 * 1024,
    sizeCalculation: (_query, key) => key.length,
  });

  return {
    method: 'POST',
    path: '/graphql',
    async handle(http, context) {
      const request = await readJson<GraphqlRequest>(http, maxBodyBytes, requestSchema);
      const key = `${request.operationName ?? ''} ${request.query}`;
      const compiled = compiledQueries.get(key) ?? compile(schema, request);
      if ('query' in compiled) compiledQueries.set(key, compiled);
      const { data, errors } =
        'query' in compiled
          ? await compiled.query(undefined, context, request.variables ?? {})
          : { data: undefined, errors: compiled };
      http.body = { data, errors: errors?.map((error) => formatError(error, context.log)) };
    },
  };
}

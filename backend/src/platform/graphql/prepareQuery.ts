import { execute, GraphQLError, Kind, parse, validate, visit } from 'graphql';
import type { DocumentNode, ExecutionResult, GraphQLSchema } from 'graphql';
import { compileQuery, isCompiledQuery } from 'graphql-jit';
import type { Context } from '../context';
import { checkQueryLimits, maxTokens } from './queryLimits';

export type PreparedQuery = (
  context: Context,
  variables: Record<string, unknown>,
) => ExecutionResult | Promise<ExecutionResult>;

/** Whether a variable stands inside an object or a list, as in `input: { title: $title }`. */
function hasNestedVariable(document: DocumentNode): boolean {
  let found = false;
  visit(document, {
    ObjectField: ({ value }) => void (found ||= value.kind === Kind.VARIABLE),
    ListValue: ({ values }) => void (found ||= values.some(({ kind }) => kind === Kind.VARIABLE)),
  });
  return found;
}

/** Parses, checks and compiles a query, or says what is wrong with it. */
export function prepareQuery(
  schema: GraphQLSchema,
  query: string,
  operationName?: string,
): PreparedQuery | readonly GraphQLError[] {
  try {
    const document = parse(query, { maxTokens });
    checkQueryLimits(schema, document);
    const problems = validate(schema, document);
    if (problems.length > 0) return problems;
    // The compiler drops such a variable inside JSON, and takes one that is not given for null.
    if (hasNestedVariable(document)) {
      return (contextValue, variableValues) =>
        execute({ schema, document, operationName, contextValue, variableValues });
    }
    const compiled = compileQuery(schema, document, operationName);
    if (!isCompiledQuery(compiled)) return compiled.errors ?? [];
    return (context, variables) => compiled.query(undefined, context, variables);
  } catch (error) {
    if (error instanceof GraphQLError) return [error];
    if (error instanceof RangeError) return [new GraphQLError('The query is nested too deeply.')];
    throw error;
  }
}

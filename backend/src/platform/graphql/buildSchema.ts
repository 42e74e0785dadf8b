import PothosBuilder from '@pothos/core';
import { valueFromASTUntyped, type GraphQLSchema } from 'graphql';
import type { Context } from '../context';
import type { Plugin } from '../plugin';

/** The value behind each object type that plugins refer to by name. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Modules fill it in.
export interface SchemaObjects {}

/** The same for input types. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Modules fill it in.
export interface SchemaInputs {}

type Json = NonNullable<unknown>;

interface SchemaTypes {
  Context: Context;
  Objects: SchemaObjects;
  Inputs: SchemaInputs;
  DefaultFieldNullability: false;
  Scalars: {
    ID: { Input: string; Output: string | number };
    JSON: { Input: Json; Output: unknown };
    DateTime: { Input: never; Output: Date };
  };
}

export type BuilderTypes = PothosSchemaTypes.ExtendDefaultTypes<SchemaTypes>;
export type SchemaBuilder = PothosSchemaTypes.SchemaBuilder<BuilderTypes>;

export function buildSchema(plugins: readonly Plugin[]): GraphQLSchema {
  const builder = new PothosBuilder<SchemaTypes>({ defaultFieldNullability: false });
  builder.queryType();
  builder.mutationType();
  builder.scalarType('JSON', {
    serialize: (value) => value,
    // GraphQL passes no null to a scalar.
    parseValue: (value) => value as Json,
    parseLiteral: (node, variables) => valueFromASTUntyped(node, variables) as Json,
  });
  builder.scalarType('DateTime', {
    description: 'An instant in ISO 8601 form, in UTC.',
    serialize: (date) => date.toISOString(),
  });
  for (const plugin of plugins) plugin.graphql?.(builder);
  return builder.toSchema();
}

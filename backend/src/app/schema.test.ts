import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { buildSchema as parseSchema, findBreakingChanges, printSchema } from 'graphql';
import { expect, test } from 'vitest';
import { createLiveAccess } from '../live/liveAccess';
import { buildSchema } from '../platform/graphql/buildSchema';
import { builtInPlugins } from './builtInPlugins';

const schema = buildSchema(builtInPlugins(createLiveAccess('http://localhost')));
const contract = path.join(process.env.WAYSTATION_CORPUS ?? '', '../contract.graphql');

test('backend/schema.graphql is the schema that is served ("npm run generate" writes it)', () => {
  expect(readFileSync(new URL('../../schema.graphql', import.meta.url), 'utf8')).toBe(
    `${printSchema(schema)}\n`,
  );
});

test.skipIf(!process.env.WAYSTATION_CORPUS || !existsSync(contract))(
  'the schema has all of the outside contract',
  () => {
    expect(findBreakingChanges(parseSchema(readFileSync(contract, 'utf8')), schema)).toEqual([]);
  },
);

import { expect, test } from 'vitest';
import { useTestServer } from '../testing/TestServer';

/** A literal of the type `Probe` is read when its query is compiled, and not when that is run. */
const compiled = new Set();
const probe = {
  name: 'probe',
  graphql(builder) {
    builder.scalarType('Probe', { serialize: String, parseValue: (name) => compiled.add(name) });
    builder.queryField('probe', (t) =>
      t.boolean({ args: { name: t.arg({ type: 'Probe' }) }, resolve: () => true }),
    );
  },
};

const server = useTestServer([], { plugins: [probe] });

async function post(body, type = 'application/json') {
  const reply = await server.request('/graphql', {
    method: 'POST',
    headers: { 'Content-Type': type },
    body,
  });
  return { status: reply.status, ...JSON.parse(reply.body).errors[0] };
}

test('the health check needs no sign-in', async () => {
  expect((await server.nobody.request('/healthz')).status).toBe(200);
});

test('an unknown API route is a 404 in JSON, not the shell', async () => {
  const reply = await server.request('/api/v1/nothing');
  expect([reply.status, JSON.parse(reply.body).code]).toEqual([404, 'NOT_FOUND']);
});

test.each([
  ['{', 'not valid JSON'],
  ['[]', 'must be a JSON object'],
  ['{"query":1}', '"query" must be text'],
  ['{"query":"{ nothing }"}', 'Cannot query field'],
  ['{"query":"{"}', 'Syntax Error'],
  ['{"query":"query ($id: ID!) { review(id: $id) { id } }"}', '"$id"'],
  ['{"query":"{ reviews(limit: 201) { totalCount } }"}', '200 at most'],
  [
    '{"query":"query ($n: Int) { reviews(offset: $n) { totalCount } }","variables":{"n":1e99}}',
    '"$n"',
  ],
  ['{"query":"{ pageByName(name: \\"a\\\\u0000\\") { id } }"}', 'NUL'],
  [
    '{"query":"query ($s: String) { pages(filter: {search: $s}) { totalCount } }","variables":{"s":"\\ud800"}}',
    'broken Unicode',
  ],
])('the request %s is refused with its cause', async (body, cause) => {
  expect(await post(body)).toMatchObject({
    message: expect.stringContaining(cause),
    extensions: { code: 'INVALID_INPUT' },
  });
});

test('a form cannot post to GraphQL', async () => {
  expect(await post('{"query":"{ locales { tag } }"}', 'text/plain')).toMatchObject({
    status: 400,
  });
});

test('fragments that multiply are refused before they are expanded', async () => {
  const fragments = Array.from(
    { length: 30 },
    (_, level) => `fragment F${level} on Query { ...F${level + 1} ...F${level + 1} }`,
  );
  const query = `{ ...F0 } ${fragments.join(' ')} fragment F30 on Query { __typename }`;
  expect((await post(JSON.stringify({ query }))).message).toContain('2000 fields at most');
});

test('an oversized request is a 413', async () => {
  expect(await post(' '.repeat(17 * 1024 * 1024))).toMatchObject({ status: 413 });
});

test('variables work inside a JSON literal, and one that is not given counts as left out', async () => {
  await server.graphql(`mutation { declareEntityDefinition(input: { serviceId: "s", entityType: "t", title: "T",
    entityFieldDefinitions: [{ fieldName: "a", fieldType: STRING, uiFieldType: TEXTBOX, title: "A", sortIndex: 1,
      fieldValidationRules: [{ type: LENGTH, settings: { maxLength: 9 }, message: "Long", severity: ERROR }] }] }) }`);
  const key = 'serviceId: "s", entityType: "t", entityId: "1"';
  await server.graphql(
    `mutation ($a: String) { upsertLocalizationSourceEntity(input: { ${key}, fields: { a: $a } }) }`,
    { a: 'Text' },
  );
  expect(
    await server.graphql(`{ sourceEntity(input: { ${key} }) { fields { sourceValue } } }`),
  ).toEqual({ fields: [{ sourceValue: 'Text' }] });

  const { id } = await server.graphql(
    'mutation { createReview(input: { title: "A", description: "B", rating: 5 }) { id } }',
  );
  const update =
    'mutation ($id: ID!, $rating: Int) { updateReview(input: { id: $id, baseRevision: 1, rating: $rating }) { rating } }';
  expect(await server.graphql(update, { id })).toEqual({ rating: 5 });
  expect(await server.graphql(update, { id, rating: null })).toEqual({ rating: null });
});

test('a literal stays text, whatever it holds', async () => {
  const title = '`${a}` \\ " \' \u2028 */ 2020-01-01T00:00:00.000Z __MAGIC_NAN__';
  const query = `mutation { createReview(input: { title: ${JSON.stringify(title)}, description: "B" }) { title } }`;
  expect(await server.graphql(query)).toEqual({ title });
});

test.each([
  ['many', 500, ''],
  ['long', 21, ' '.repeat(100_000)],
])('compiled queries are kept, until %s others push them out', async (kind, count, padding) => {
  const isCompiledAnew = async () => {
    compiled.clear();
    await server.graphql(`{ probe(name: "${kind}") }`);
    return compiled.has(kind);
  };
  expect([await isCompiledAnew(), await isCompiledAnew()]).toEqual([true, false]);
  for (let number = 0; number < count; number++)
    await server.graphql(`{ ${kind}${number}: __typename${padding} }`);
  expect(await isCompiledAnew()).toBe(true);
});

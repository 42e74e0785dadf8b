import { buildClientSchema, getIntrospectionQuery, getNamedType, getNullableType } from 'graphql';
import { isEnumType, isInputObjectType, isLeafType, isListType, isNonNullType } from 'graphql';
import { expect, test } from 'vitest';
import { page, site } from '../testing/lines';
import { TestPage } from '../testing/TestPage';
import { useTestServer } from '../testing/TestServer';

const server = useTestServer([site('main'), page('home')]);

const badTexts = ['a\0b', 'a\ud800b'];
const badValues = {
  String: badTexts,
  ID: [...badTexts, '9'.repeat(30)],
  Int: [2 ** 31 - 1, -(2 ** 31)],
  Float: [1e308],
  JSON: [{ 'a\0': 1 }, ['\udc00'], { number: 'INFINITY' }],
};

function goodValue(given, name, id) {
  const type = getNullableType(given);
  if (isListType(type)) return [goodValue(type.ofType, name, id)];
  if (isEnumType(type)) return type.getValues()[0].name;
  if (isInputObjectType(type)) return goodInputs(Object.values(type.getFields()), id);
  return (
    { ID: id, Int: 1, Float: 1, Boolean: true, JSON: {} }[type.name] ??
    (/locale|tag/i.test(name) ? 'en' : 'page')
  );
}

function goodInputs(inputs, id) {
  const required = inputs.filter(({ type }) => isNonNullType(type));
  return Object.fromEntries(required.map(({ name, type }) => [name, goodValue(type, name, id)]));
}

/** The inputs with one bad value at a time, in each place that takes one. */
function spoilt(inputs, id, above = []) {
  function valuesOf(given) {
    const type = getNullableType(given);
    if (isListType(type)) return valuesOf(type.ofType).map((value) => [value]);
    if (!isInputObjectType(type)) return badValues[type.name] ?? [];
    return above.includes(type)
      ? []
      : spoilt(Object.values(type.getFields()), id, [...above, type]);
  }
  return inputs.flatMap(({ name, type }) =>
    valuesOf(type).map((value) => ({ ...goodInputs(inputs, id), [name]: value })),
  );
}

async function errorsOf(query, variables) {
  const body = JSON.stringify({ query, variables }).replace('"INFINITY"', '1e999');
  const headers = { 'Content-Type': 'application/json' };
  return (
    JSON.parse((await server.request('/graphql', { method: 'POST', headers, body })).body).errors ??
    []
  );
}

test('no argument of any field fails inside on NUL, half a surrogate pair or a huge number', async () => {
  const schema = buildClientSchema({ __schema: await server.graphql(getIntrospectionQuery()) });
  const { id } = await TestPage.named(server, 'home');
  const fieldsOf = (type) => Object.values(type.getFields());
  const asking = (keyword, { name, args, type }, within = (field) => field) => [
    `${keyword} (${args.map((arg) => `$${arg.name}: ${arg.type}`)}) { ${within(
      `${name}(${args.map((arg) => `${arg.name}: $${arg.name}`)}) ${isLeafType(getNamedType(type)) ? '' : '{ __typename }'}`,
    )} }`,
    args,
  ];
  const calls = [
    ...fieldsOf(schema.getQueryType()).map((field) => asking('query', field)),
    ...fieldsOf(schema.getType('Page')).map((field) =>
      asking('query', field, (inner) => `page(id: "${id}") { ${inner} }`),
    ),
    ...fieldsOf(schema.getMutationType()).map((field) => asking('mutation', field)),
  ];

  const failures = [];
  let count = 0;
  for (const [query, args] of calls) {
    for (const variables of spoilt(args, id)) {
      count++;
      const errors = await errorsOf(query, variables);
      if (errors.some(({ extensions, path }) => extensions.code === 'INTERNAL' || !path))
        failures.push(`${query} ${JSON.stringify(variables)}: ${errors[0].message}`);
    }
  }
  expect(failures).toEqual([]);
  expect(count).toBeGreaterThan(1500);
}, 120_000);

const nested = (open, times, inner) =>
  `${open.repeat(times)}${inner}${' }'.repeat(times * (open.split('{').length - 1))}`;
const numbered = (count, write) =>
  Array.from({ length: count }, (_, index) => write(index)).join(' ');

test.each([
  ['20 levels', `{ ${nested('a { ', 20, 'b')} }`],
  ['200 aliases', `{ ${numbered(201, (index) => `a${index}: __typename`)} }`],
  [
    '2000 fields',
    `{ ...A } ${numbered(12, (index) => `fragment ${index ? `A${index}` : 'A'} on Query { ...A${index + 1} ...A${index + 1} }`)}`,
  ],
  [
    'cost 500000',
    `{ sites { navigation { nodes { furtherPages { variations { ${'locale '.repeat(50)} } } } } } }`,
  ],
  ['10000 tokens', `{ ${'a '.repeat(10_000)} }`],
  ['200', '{ pages(limit: 201) { totalCount } }'],
])('a query beyond the limit of %s is refused', async (limit, query) => {
  expect(await errorsOf(query)).toMatchObject([
    { message: expect.stringContaining(limit), extensions: { code: 'INVALID_INPUT' } },
  ]);
});

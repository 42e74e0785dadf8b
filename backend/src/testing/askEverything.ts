import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isObjectType,
  isRequiredArgument,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputType,
  type GraphQLNamedType,
} from 'graphql';
import type { TestClient } from './TestServer';

/** The text to give an argument, by its name. `id` stands for every argument of the type ID. */
export type Hints = Record<string, string> & { id: string };

/** Every field that takes no argument, down to where a type would come round again. */
function selectionOf(type: GraphQLNamedType, above: readonly GraphQLNamedType[] = []): string {
  if (!isObjectType(type)) return '';
  const fields = Object.values(type.getFields()).flatMap(({ name, args, type: fieldType }) => {
    const inner = getNamedType(fieldType);
    const isTooFar = isObjectType(inner) && (above.length > 2 || [type, ...above].includes(inner));
    if (isTooFar || args.some(isRequiredArgument)) return [];
    return name + selectionOf(inner, [...above, type]);
  });
  return ` { __typename ${fields.join(' ')} }`;
}

function valueOf(name: string, given: GraphQLInputType, hints: Hints): string {
  const type = getNullableType(given);
  if (isListType(type)) return `[${valueOf(name, type.ofType, hints)}]`;
  if (isEnumType(type))
    return (type.getValue(hints[name]?.toUpperCase() ?? '') ?? type.getValues()[0])?.name ?? '';
  if (isInputObjectType(type)) return `{ ${argumentsOf(Object.values(type.getFields()), hints)} }`;
  if (type.name === 'Int' || type.name === 'Boolean') return type.name === 'Int' ? '1' : 'true';
  return JSON.stringify(hints[name] ?? hints.id);
}

function argumentsOf(
  inputs: readonly (GraphQLArgument | GraphQLInputField)[],
  hints: Hints,
): string {
  return inputs
    .filter(({ name, type }) => getNullableType(type) !== type || name === 'ids')
    .map(({ name, type }) => `${name}: ${valueOf(name, type, hints)}`)
    .join(', ');
}

/** Asks every query of the schema about each thing. Gives all that came back, errors too, by field. */
export async function askEverything(
  client: TestClient,
  things: readonly Hints[],
): Promise<Map<string, string>> {
  const schema = buildClientSchema({ __schema: await client.graphql(getIntrospectionQuery()) });
  const answers = new Map<string, string>();
  for (const { name, args, type } of Object.values(schema.getQueryType()?.getFields() ?? {})) {
    for (const given of new Set(things.map((hints) => argumentsOf(args, hints)))) {
      const query = `{ ${name}${given && `(${given})`}${selectionOf(getNamedType(type))} }`;
      const { body } = await client.request('/graphql', {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body: JSON.stringify({ query }),
      });
      answers.set(name, (answers.get(name) ?? '') + body);
    }
  }
  return answers;
}

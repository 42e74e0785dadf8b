import { errorCode, errorMessage, RequestError } from '@waystation/ui';
import { Kind, parse, valueFromASTUntyped } from 'graphql';

/** Answers a top-level GraphQL field from its arguments. It may throw a `RequestError`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each field has arguments of its own.
export type Resolver = (args: any) => unknown;

/** Answers with a `Response`, or with any other value as JSON. `path` starts below the service. */
export type ServiceHandler = (call: { method: string; path: string; body: unknown }) => unknown;

function missing(what: string, option: string): RequestError {
  return new RequestError(
    'NOT_FOUND',
    `The test portal has no ${what}. Give it one in "${option}".`,
  );
}

async function answerGraphql(resolvers: Record<string, Resolver>, body: string): Promise<object> {
  const { query, variables } = JSON.parse(body);
  const operation = parse(query).definitions.find((one) => one.kind === Kind.OPERATION_DEFINITION);
  const data: Record<string, unknown> = {};
  for (const field of operation?.selectionSet.selections ?? []) {
    if (field.kind !== Kind.FIELD) continue;
    const resolve = resolvers[field.name.value];
    if (!resolve) throw missing(`field "${field.name.value}"`, 'graphql');
    const args = (field.arguments ?? []).map(({ name, value }) => [
      name.value,
      valueFromASTUntyped(value, variables),
    ]);
    data[(field.alias ?? field.name).value] = (await resolve(Object.fromEntries(args))) ?? null;
  }
  return data;
}

function asGraphqlError(error: unknown): object {
  const details = error instanceof RequestError ? error.details : {};
  return {
    message: errorMessage(error),
    extensions: { ...details, code: errorCode(error) ?? 'INTERNAL' },
  };
}

/** Stands in for `fetch`, so that a pilet's requests take their real way up to the network. */
export function fakeBackend(
  resolvers: Record<string, Resolver>,
  services: Record<string, ServiceHandler>,
): typeof fetch {
  return async (address, { method = 'GET', body } = {}) => {
    const { pathname, search } = new URL(String(address), location.origin);
    if (pathname === '/graphql') {
      return answerGraphql(resolvers, String(body)).then(
        (data) => Response.json({ data }),
        (error) => Response.json({ errors: [asGraphqlError(error)] }),
      );
    }
    const [, key = '', path = '/'] = /^\/api\/v1\/services\/([^/]+)(\/.*)?/.exec(pathname) ?? [];
    const service = services[key];
    if (!service) {
      const { code, message } = missing(`service at ${pathname}`, 'services');
      return Response.json({ code, message }, { status: 404 });
    }
    const answer = await service({
      method,
      path: path + search,
      body: typeof body === 'string' ? JSON.parse(body) : body,
    });
    return answer instanceof Response ? answer : Response.json(answer ?? null);
  };
}

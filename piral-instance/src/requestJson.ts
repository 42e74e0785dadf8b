import { refusal, unreachable } from '@waystation/portal/shell';

/** Calls the part of the API that is not GraphQL. It fails with a `RequestError`. */
export async function requestJson<Answer>(
  method: string,
  path: string,
  body?: object,
): Promise<Answer> {
  const response = await fetch(path, {
    method,
    ...(body && { body: JSON.stringify(body), headers: { 'Content-Type': 'application/json' } }),
  }).catch(() => Promise.reject(unreachable()));
  if (!response.ok) throw refusal(response.status, await response.text());
  return (await response.json()) as Answer;
}

import { refusal, unreachable } from './request';
import { signInExpired } from './viewer';

/**
 * Has the browser save what a route answers with. With `input`, that is posted as JSON. Unlike a
 * link, it fails with a `RequestError` and leaves the station open.
 *
 * @example await downloadFile('/api/v1/terms.csv', { ids });
 */
export async function downloadFile(path: string, input?: object): Promise<void> {
  const fail = (): never => {
    throw unreachable();
  };
  const posting = {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(input),
  };
  const response = await fetch(path, input && posting).catch(fail);
  if (response.status === 401) signInExpired.set(true);
  if (!response.ok) throw refusal(response.status, await response.text());

  const [, name = ''] =
    /filename="?([^";]+)/.exec(response.headers.get('Content-Disposition') ?? '') ?? [];
  const href = URL.createObjectURL(await response.blob().catch(fail));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  // Browsers read it some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

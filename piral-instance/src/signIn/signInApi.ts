import { queryClient, type Viewer } from '@waystation/portal';
import { currentViewer, signInExpired } from '@waystation/portal/shell';
import { confirmLeaving, flushSaves } from '@waystation/ui';
import { requestJson } from '../requestJson';

export interface Credentials {
  username: string;
  password: string;
}

function call(method: string, credentials?: Credentials): Promise<{ viewer: Viewer | null }> {
  return requestJson(method, '/api/v1/sign-in', credentials);
}

/** Finds out whom the browser's cookie signs in, if anyone. */
export async function resumeSignIn(): Promise<Viewer | null> {
  const { viewer } = await call('GET');
  currentViewer.set(viewer);
  return viewer;
}

/** Follows a change of the viewer's rights, or the end of their sign-in. */
export async function checkSignIn(): Promise<void> {
  const { viewer } = await call('GET');
  const known = currentViewer.get();
  if (viewer?.id !== known?.id) signInExpired.set(true);
  else if (JSON.stringify(viewer) !== JSON.stringify(known)) currentViewer.set(viewer);
}

export async function signIn(credentials: Credentials): Promise<void> {
  currentViewer.set((await call('POST', credentials)).viewer);
}

/** Signs in after an expiry, and catches up on what failed meanwhile. */
export async function signInAgain(credentials: Credentials): Promise<void> {
  await signIn(credentials);
  signInExpired.set(false);
  void flushSaves().then(() => queryClient.invalidateQueries());
}

export async function signOut(): Promise<void> {
  if (!(await confirmLeaving())) return;
  await call('DELETE');
  // A new page leaves nothing of this person's data or pilets for the next one.
  location.assign('/');
}

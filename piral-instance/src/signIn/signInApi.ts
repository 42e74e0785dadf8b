import { queryOptions } from '@tanstack/react-query';
import { queryClient, type Viewer } from '@waystation/portal';
import { currentViewer, signInExpired } from '@waystation/portal/shell';
import { confirmLeaving, flushSaves } from '@waystation/ui';
import { requestJson } from '../requestJson';

interface Credentials {
  username: string;
  password: string;
}

export interface Ways {
  providers: { key: string; title: string }[];
  canResetPassword: boolean;
  /** Why the last sign-in with a provider failed. The server says it once. */
  failure: string | null;
}

interface LinkOwner {
  username: string;
  displayName: string;
  isInvitation: boolean;
}

const path = '/api/v1/sign-in';

function readSignIn(): Promise<Ways & { viewer: Viewer | null }> {
  return requestJson('GET', path);
}

/** Finds out whom the browser's cookie signs in, if anyone, and how one can sign in. */
export const signInQuery = queryOptions({
  queryKey: ['sign-in'],
  async queryFn() {
    const answer = await readSignIn();
    if (!currentViewer.get()) currentViewer.set(answer.viewer);
    return answer;
  },
  staleTime: 'static',
  gcTime: Infinity,
});

export function providerPath(key: string, returnTo: string): string {
  return `${path}/providers/${key}?${new URLSearchParams({ returnTo })}`;
}

function catchUp(): void {
  signInExpired.set(false);
  void flushSaves().then(() => queryClient.invalidateQueries());
}

/** Follows a change of the viewer's rights, the end of their sign-in, or its renewal in another tab. */
export async function checkSignIn(): Promise<void> {
  const { viewer } = await readSignIn();
  const known = currentViewer.get();
  if (viewer?.id !== known?.id) return signInExpired.set(true);
  if (JSON.stringify(viewer) !== JSON.stringify(known)) currentViewer.set(viewer);
  if (signInExpired.get()) catchUp();
}

export async function signIn(credentials: Credentials): Promise<void> {
  currentViewer.set((await requestJson<{ viewer: Viewer }>('POST', path, credentials)).viewer);
}

/** Signs in after an expiry, and catches up on what failed meanwhile. */
export async function signInAgain(credentials: Credentials): Promise<void> {
  await signIn(credentials);
  catchUp();
}

export async function signOut(): Promise<void> {
  if (!(await confirmLeaving())) return;
  await requestJson('DELETE', path);
  // A new page leaves nothing of this person's data or pilets for the next one.
  location.assign('/');
}

export async function askForLink(name: string): Promise<void> {
  await requestJson('POST', `${path}/reset`, { name });
}

export function describeLink(secret: string): Promise<LinkOwner> {
  return requestJson('POST', `${path}/link`, { secret });
}

/** It also signs them in. */
export async function choosePassword(secret: string, password: string): Promise<Viewer> {
  return (await requestJson<{ viewer: Viewer }>('POST', `${path}/password`, { secret, password }))
    .viewer;
}

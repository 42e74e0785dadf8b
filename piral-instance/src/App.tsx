import { useQuery } from '@tanstack/react-query';
import { useViewer } from '@waystation/portal';
import { currentViewer } from '@waystation/portal/shell';
import {
  ErrorState,
  keepUnsavedTextFor,
  KitProvider,
  LoadingState,
  useStore,
} from '@waystation/ui';
import { Piral } from 'piral';
import { useLayoutEffect, useState, type ReactNode } from 'react';
import { useActivity } from './activity/useActivity';
import { createPortalInstance } from './createPortalInstance';
import styles from './frame/frame.module.css';
import { requestPilets } from './requestPilets';
import { resumeSignIn } from './signIn/signInApi';
import { SignInAgainDialog, SignInScreen } from './signIn/SignIn';

export function App(): ReactNode {
  const viewer = useStore(currentViewer);
  return (
    <KitProvider>
      <div className={styles.window}>{viewer ? <Portal /> : <Entrance />}</div>
    </KitProvider>
  );
}

function Entrance(): ReactNode {
  const { data, error, refetch } = useQuery({ queryKey: ['sign-in'], queryFn: resumeSignIn });
  if (data === null) return <SignInScreen />;
  return error ? <ErrorState error={error} onRetry={refetch} /> : <LoadingState />;
}

function Portal(): ReactNode {
  const [instance] = useState(() => createPortalInstance({ requestPilets }));
  const { id } = useViewer();
  useLayoutEffect(() => keepUnsavedTextFor(id), [id]);
  useActivity();
  return (
    <>
      <Piral instance={instance} />
      <SignInAgainDialog />
    </>
  );
}

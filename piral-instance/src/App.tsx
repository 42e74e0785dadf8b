import { useQuery } from '@tanstack/react-query';
import { queryClient, useViewer } from '@waystation/portal';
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
import { useMatch } from 'react-router';
import { useActivity } from './activity/useActivity';
import { createPortalInstance } from './createPortalInstance';
import styles from './frame/frame.module.css';
import { useTheme } from './frame/useTheme';
import { feedQuery, useFeed } from './pilets/useFeed';
import { SetPassword, setPasswordPath } from './signIn/SetPassword';
import { signInQuery } from './signIn/signInApi';
import { SignInAgainDialog, SignInScreen } from './signIn/SignIn';

export function App(): ReactNode {
  const viewer = useStore(currentViewer);
  const [theme] = useTheme();
  useLayoutEffect(() => void (document.documentElement.dataset.theme = theme), [theme]);
  const isSettingPassword = useMatch(setPasswordPath) !== null;
  const screen = viewer ? <Portal /> : <Entrance />;
  return (
    <KitProvider>
      <div className={styles.window}>{isSettingPassword ? <SetPassword /> : screen}</div>
    </KitProvider>
  );
}

function Entrance(): ReactNode {
  const { data, error, refetch } = useQuery(signInQuery);
  if (data?.viewer === null) return <SignInScreen {...data} />;
  return error ? <ErrorState error={error} onRetry={refetch} /> : <LoadingState />;
}

function Portal(): ReactNode {
  const [instance] = useState(() =>
    createPortalInstance({ requestPilets: () => queryClient.ensureQueryData(feedQuery) }),
  );
  const { id } = useViewer();
  useLayoutEffect(() => keepUnsavedTextFor(id), [id]);
  useActivity();
  useFeed(instance);
  return (
    <>
      <Piral instance={instance} />
      <SignInAgainDialog />
    </>
  );
}

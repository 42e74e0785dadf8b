import { CloudAlert, Inbox, LockKeyhole, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, LinkButton } from '../controls/Button';
import { Spinner } from '../controls/Spinner';
import { errorCode, errorMessage } from '../RequestError';
import styles from './states.module.css';

export interface EmptyStateProps {
  icon?: ReactNode;
  title: string;
  /** What to do next. */
  children?: ReactNode;
  action?: ReactNode;
}

export function EmptyState({ icon, title, children, action }: EmptyStateProps): ReactNode {
  return (
    <div className={styles.state}>
      <span className={styles.icon}>{icon ?? <Inbox />}</span>
      <h2>{title}</h2>
      {children && <p>{children}</p>}
      {action && <div className={styles.action}>{action}</div>}
    </div>
  );
}

export function LoadingState({ label = 'Loading…' }: { label?: string }): ReactNode {
  return (
    <div className={styles.loading} role="status">
      <Spinner />
      {label}
    </div>
  );
}

const goHome = <LinkButton href="/">Go to Home</LinkButton>;

export function NotFoundState({ noun = 'page' }: { noun?: string }): ReactNode {
  return (
    <EmptyState icon={<SearchX />} title={`This ${noun} does not exist`} action={goHome}>
      It may have been deleted, or the address may be mistyped.
    </EmptyState>
  );
}

export function NoPermissionState(): ReactNode {
  return (
    <EmptyState icon={<LockKeyhole />} title="You do not have access to this" action={goHome}>
      Ask an administrator for a role that includes it.
    </EmptyState>
  );
}

export interface ErrorStateProps {
  error: unknown;
  /** What was being loaded, in case it turns out not to exist. */
  noun?: string;
  onRetry?: () => unknown;
}

/** The state that fits a failed request: no permission, not found, or a failure to retry. */
export function ErrorState({ error, noun, onRetry }: ErrorStateProps): ReactNode {
  if (errorCode(error) === 'FORBIDDEN') return <NoPermissionState />;
  if (errorCode(error) === 'NOT_FOUND') return <NotFoundState noun={noun} />;
  return (
    <EmptyState
      icon={<CloudAlert />}
      title="This could not be loaded"
      action={onRetry && <Button onPress={() => onRetry()}>Try again</Button>}
    >
      <span role="alert">{errorMessage(error)}</span>
    </EmptyState>
  );
}

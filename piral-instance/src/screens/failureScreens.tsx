import {
  Button,
  EmptyState,
  errorMessage,
  ErrorState,
  IconButton,
  LoadingState,
  Notice,
  NotFoundState,
  Stack,
  useStore,
} from '@waystation/ui';
import { Bug, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRouteError } from 'react-router';
import { explained } from '../pilets/failures';
import { shellName } from '../pilets/piletNames';
import { usePiletRunner } from '../pilets/PiletRunner';
import styles from '../pilets/pilets.module.css';
import { isSafeMode, safeModeUrl } from '../pilets/safeMode';

const reload = (): void => location.reload();

function useFailedPilets(): { name: string; message: string }[] {
  return [...useStore(usePiletRunner().absent)]
    .flatMap(([name, problem]) => (problem.state === 'failed' ? { name, ...problem } : []))
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** Stands where the tiles of pilets that did not start would be. */
export function FailedPilets(): ReactNode {
  const runner = usePiletRunner();
  const failed = useFailedPilets();
  if (failed.length === 0) return null;
  return (
    <Stack>
      {failed.map(({ name, message }) => (
        <Notice
          key={name}
          tone="warning"
          title={`The stations of ${name} are missing`}
          action={
            <Button size="small" onPress={() => runner.restart(name)}>
              Try again
            </Button>
          }
        >
          {message}
        </Notice>
      ))}
    </Stack>
  );
}

/** Nobody knows the routes of a pilet that has not started, so any address may be one. */
export function PageNotFound(): ReactNode {
  const runner = usePiletRunner();
  const absent = useStore(runner.absent);
  const failed = useFailedPilets();
  if (absent.size > failed.length) return <LoadingState />;
  if (failed.length === 0) return <NotFoundState />;
  const retry = (): void => failed.forEach(({ name }) => void runner.restart(name));
  return (
    <EmptyState
      icon={<Bug />}
      title="This station is not available"
      action={<Button onPress={retry}>Try again</Button>}
    >
      It may belong to a plugin that is not running.{' '}
      {failed.map(({ name, message }) => `${name}: “${message}”`).join(' ')}
    </EmptyState>
  );
}

export function FeedFailure({ error }: { error: unknown }): ReactNode {
  return <ErrorState error={error} onRetry={reload} />;
}

/** Stands in for a pilet's page that threw, while the rest of the portal carries on. */
export function PageFailure({
  error,
  pilet = shellName,
}: {
  error: unknown;
  pilet?: string;
}): ReactNode {
  const runner = usePiletRunner();
  if (pilet === shellName) return <PortalFailure error={error} />;
  return (
    <EmptyState
      icon={<Bug />}
      title="This station stopped working"
      action={<Button onPress={() => runner.restart(pilet)}>Try again</Button>}
    >
      If it keeps happening, tell the team behind {pilet}: “{errorMessage(explained(error))}”
    </EmptyState>
  );
}

export function PanelFailure({ pilet = shellName }: { pilet?: string }): ReactNode {
  const runner = usePiletRunner();
  return (
    <span className={styles.brokenPart}>
      <span>A part from {pilet} stopped working.</span>
      <IconButton
        label={`Try ${pilet} again`}
        size="small"
        icon={<RotateCw />}
        onPress={() => runner.restart(pilet)}
      />
    </span>
  );
}

export function IconFailure(): ReactNode {
  return <Bug />;
}

function PortalFailure({ error }: { error: unknown }): ReactNode {
  const actions = (
    <>
      <Button onPress={reload}>Reload</Button>
      {!isSafeMode && <Button onPress={() => location.assign(safeModeUrl)}>Use safe mode</Button>}
    </>
  );
  return (
    <EmptyState icon={<Bug />} title="The portal stopped working" action={actions}>
      If it keeps happening, tell an administrator: “{errorMessage(error)}”
    </EmptyState>
  );
}

export function CrashScreen(): ReactNode {
  return <PortalFailure error={useRouteError()} />;
}

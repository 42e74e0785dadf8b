import { Button, EmptyState, errorMessage, ErrorState, Muted, NotFoundState } from '@waystation/ui';
import { Bug } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRouteError } from 'react-router';

const reload = (): void => location.reload();

export function PageNotFound(): ReactNode {
  return <NotFoundState />;
}

export function FeedFailure({ error }: { error: unknown }): ReactNode {
  return <ErrorState error={error} onRetry={reload} />;
}

/** Stands in for a pilet's page that threw, while the rest of the portal carries on. */
export function PageFailure({ error, pilet }: { error: unknown; pilet?: string }): ReactNode {
  return (
    <EmptyState
      icon={<Bug />}
      title="This station stopped working"
      action={<Button onPress={reload}>Reload</Button>}
    >
      Reload to try again. If it keeps happening, tell the team behind {pilet ?? 'the portal'}: “
      {errorMessage(error)}”
    </EmptyState>
  );
}

export function PanelFailure({ pilet }: { pilet?: string }): ReactNode {
  return <Muted>A part from {pilet ?? 'a pilet'} stopped working.</Muted>;
}

export function CrashScreen(): ReactNode {
  return <PageFailure error={useRouteError()} />;
}

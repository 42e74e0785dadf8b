import {
  Badge,
  Button,
  counted,
  Muted,
  RelativeTime,
  Section,
  type BadgeProps,
} from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import { audienceOf, mayChange } from './piletParts';
import styles from './plugins.module.css';
import type { Pilet, Version } from './pluginsApi';
import { ReleaseDialog } from './ReleaseDialog';

type Failure = Version['failures'][number];

const states: Record<Version['state'], BadgeProps> = {
  LIVE: { tone: 'success', children: 'Live' },
  PARTLY_RELEASED: { tone: 'info', children: 'Partly released' },
  STAGED: { children: 'Staged' },
  FORMER: { children: 'Replaced' },
  WITHDRAWN: { tone: 'warning', children: 'Rolled back' },
};

const failureKinds: Record<Failure['kind'], string> = {
  DOWNLOAD: 'Did not download',
  SETUP: 'Failed in setup',
  TIMEOUT: 'Took too long',
  RENDER: 'Failed on screen',
  CONFLICT: 'In conflict',
};

/** Further versions that nobody gets are a click away, and so are further failures. */
const shownAtFirst = 5;

function Failures({ version, failures }: Version): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const shown = showsAll ? failures : failures.slice(0, shownAtFirst);
  return (
    <ul className={styles.failures} aria-label={`Failures of ${version}`}>
      {shown.map(({ kind, message, peopleCount, lastAt }) => (
        <li key={`${kind} ${message}`}>
          <div>
            <strong>{failureKinds[kind]}</strong>
            <Muted>
              {counted(peopleCount, { one: 'person', other: 'people' })} ·{' '}
              <RelativeTime value={lastAt} />
            </Muted>
          </div>
          <bdi>{message}</bdi>
        </li>
      ))}
      {shown.length < failures.length && (
        <li>
          <Button variant="quiet" size="small" onPress={() => setShowsAll(true)}>
            Show all {failures.length} failures
          </Button>
        </li>
      )}
    </ul>
  );
}

export function Versions({ pilet }: { pilet: Pilet }): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const [releasing, setReleasing] = useState<Version>();
  const shown = pilet.versions.filter(
    ({ state }, index) =>
      showsAll || index < shownAtFirst || state === 'LIVE' || state === 'PARTLY_RELEASED',
  );

  function row(one: Version): ReactNode {
    const { version, state, size, publishedBy, publishedAt, failures } = one;
    const verb = state === 'PARTLY_RELEASED' ? 'Release further' : 'Release';
    return (
      <li key={version} aria-label={version}>
        <div className={styles.version}>
          <div>
            <div className={styles.heading}>
              <strong>{version}</strong>
              <Badge {...states[state]} />
              {state === 'PARTLY_RELEASED' && <bdi>to {audienceOf(pilet)}</bdi>}
            </div>
            <small>
              Published by <bdi>{publishedBy}</bdi> · <RelativeTime value={publishedAt} /> ·{' '}
              {Math.ceil(size / 1024).toLocaleString('en')} kB
            </small>
          </div>
          {state !== 'LIVE' && mayChange(pilet) && (
            <Button aria-label={`${verb} ${version}`} onPress={() => setReleasing(one)}>
              {verb}…
            </Button>
          )}
        </div>
        {failures.length > 0 && <Failures {...one} />}
      </li>
    );
  }

  const showAll = shown.length < pilet.versions.length && (
    <Button variant="quiet" size="small" onPress={() => setShowsAll(true)}>
      Show all {pilet.versions.length}
    </Button>
  );
  return (
    <Section title="Versions" action={showAll}>
      <ul className={styles.versions}>{shown.map(row)}</ul>
      {releasing && (
        <ReleaseDialog pilet={pilet} version={releasing} onClose={() => setReleasing(undefined)} />
      )}
    </Section>
  );
}

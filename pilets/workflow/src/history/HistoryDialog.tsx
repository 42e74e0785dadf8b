import type { VersionHistoryProps } from '@waystation/portal';
import { ActionButton, Button, Dialog, EmptyState, Loaded, SelectInput } from '@waystation/ui';
import { History } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { nameOf } from '../nameOf';
import { takeStep } from '../takeStep';
import { Comparison } from './Comparison';
import styles from './history.module.css';
import { restoreDocument, useVersions, type Version } from './historyApi';
import { VersionEvents } from './VersionEvents';
import { VersionList } from './VersionList';

/** For a published version that is the one published before it, since its last draft says just the same. */
function predecessorOf(version: Version, versions: readonly Version[]): Version | undefined {
  const older = versions.slice(versions.indexOf(version) + 1);
  return older.find(({ wasPublished }) => wasPublished || !version.wasPublished);
}

export function HistoryDialog({
  subject,
  canRestore,
  hasChanges,
  onClose,
}: VersionHistoryProps): ReactNode {
  const query = useVersions(subject);
  const versions = query.data ?? [];
  const [selectedId, setSelectedId] = useState<string>();
  /** Null is nothing, and undefined the predecessor. */
  const [otherId, setOtherId] = useState<string | null>();
  const selected = versions.find(({ id }) => id === selectedId) ?? versions[0];
  // A schedule or a rollback publishes a version that the draft has moved on from.
  const isTheDraft = selected === versions[0] && !(selected?.wasPublished && hasChanges);

  function comparison(version: Version): ReactNode {
    const other =
      otherId === undefined
        ? predecessorOf(version, versions)
        : versions.find(({ id }) => id === otherId);
    const isOtherNewer = other && versions.indexOf(other) < versions.indexOf(version);
    return (
      <section className={styles.shown} aria-label={`Version ${version.number}`} tabIndex={0}>
        <header>
          <h3>Version {version.number}</h3>
          <SelectInput
            label="Compare with"
            variant="filter"
            noneLabel="Nothing"
            options={versions
              .filter((one) => one !== version)
              .map(({ id, number, isLive, authorName }) => ({
                value: id,
                label: isLive ? `${number} (live)` : number,
                description: authorName,
              }))}
            value={other?.id ?? null}
            onChange={setOtherId}
          />
        </header>
        <VersionEvents version={version} />
        <Comparison
          subject={subject}
          older={isOtherNewer ? version : other}
          newer={isOtherNewer ? other : version}
        />
      </section>
    );
  }

  return (
    <Dialog
      title={`History of ${nameOf(subject)}`}
      size="screen"
      onClose={onClose}
      footer={
        <>
          <Button onPress={onClose}>Close</Button>
          {selected && canRestore && (
            <ActionButton
              label={`Restore ${selected.number} as the draft`}
              icon={<History />}
              isPrimary
              isDisabled={isTheDraft}
              confirm={{
                title: `Make version ${selected.number} the draft?`,
                message: 'Nothing goes live, and the present draft stays in the history.',
                confirmLabel: 'Restore',
              }}
              onAction={() =>
                takeStep(restoreDocument, { subject, versionId: selected.id }).then(onClose)
              }
              doneMessage={`Version ${selected.number} is the draft now`}
            />
          )}
        </>
      }
    >
      <div className={styles.history}>
        <Loaded query={query}>
          {() =>
            selected ? (
              <>
                <div className={styles.versions}>
                  <VersionList
                    {...{ versions, selected }}
                    onSelect={({ id }) => {
                      setSelectedId(id);
                      setOtherId(undefined);
                    }}
                  />
                  {query.hasNextPage && (
                    <Button
                      variant="quiet"
                      isPending={query.isFetchingNextPage}
                      onPress={() => void query.fetchNextPage()}
                    >
                      Show older versions
                    </Button>
                  )}
                </div>
                {comparison(selected)}
              </>
            ) : (
              <EmptyState icon={<History />} title="No versions yet">
                The first is made when this is saved, submitted or published.
              </EmptyState>
            )
          }
        </Loaded>
      </div>
    </Dialog>
  );
}

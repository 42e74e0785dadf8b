import type { ReactNode } from 'react';
import { SaveIndicator } from '../autosave/SaveIndicator';
import { Badge } from '../controls/Badge';
import { Facts, type Fact } from '../controls/Facts';
import { Stack } from '../controls/Stack';
import { ActionButton } from './ActionButton';
import { Section, Station, type StationProps } from './Station';
import styles from './stations.module.css';
import { present } from './useActionRunner';

export interface DetailsLayoutProps extends Omit<StationProps, 'status'> {
  facts?: readonly Fact[];
  isReadOnly?: boolean;
  /** Takes the place of the column on the right, with the actions above it. */
  preview?: ReactNode;
}

/**
 * The look of Details without its form, for stations that bring their own. The column on the right
 * has the actions, then `aside` (usually `Section`s), then the facts.
 */
export function DetailsLayout({
  actions = [],
  actionBar,
  facts = [],
  aside,
  isReadOnly,
  preview,
  width = 'form',
  ...station
}: DetailsLayoutProps): ReactNode {
  const buttons = present(actions).map((action) => <ActionButton key={action.label} {...action} />);
  const hasActions = buttons.length > 0 || Boolean(actionBar);
  const hasColumn = hasActions || facts.length > 0 || Boolean(aside);
  return (
    <Station
      {...station}
      width={width}
      status={isReadOnly ? <Badge>Read only</Badge> : <SaveIndicator />}
      aside={
        preview ? (
          <div className={styles.preview}>
            <Stack direction="row" justify="end">
              {buttons}
              {actionBar}
            </Stack>
            {preview}
          </div>
        ) : (
          hasColumn && (
            <>
              {hasActions && (
                <Section>
                  <Stack>
                    {buttons}
                    {actionBar}
                  </Stack>
                </Section>
              )}
              {aside}
              {facts.length > 0 && (
                <Section title="About">
                  <Facts facts={facts} />
                </Section>
              )}
            </>
          )
        )
      }
    />
  );
}

import { getViewer, hasPermissions } from '@waystation/portal';
import { Badge, type Action, type Optional } from '@waystation/ui';
import { Power, PowerOff, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { rollBackPilet, updatePilet, type Pilet, type Version } from './pluginsApi';

export function versionIn({ versions }: Pilet, state: Version['state']): Version | undefined {
  return versions.find((version) => version.state === state);
}

export function descriptionOf(pilet: Pilet): string | undefined {
  return (versionIn(pilet, 'LIVE') ?? pilet.versions[0])?.description;
}

/** Who gets the partly released version. */
export function audienceOf({ rollout }: Pilet): string {
  if (rollout?.percentage) return `${rollout.percentage}% of people`;
  return rollout?.userName ?? (rollout?.groups.map(({ name }) => name).join(', ') || 'nobody');
}

export function mayChange({ isBuiltIn, isPinned }: Pilet): boolean {
  return hasPermissions(getViewer(), [isBuiltIn || isPinned ? 'pilets.manage' : 'pilets.release']);
}

export function PiletBadges({ isBuiltIn, isDisabled, isPinned }: Pilet): ReactNode {
  return (
    <>
      {isBuiltIn && <Badge>Built in</Badge>}
      {isDisabled && <Badge tone="warning">Disabled</Badge>}
      {isPinned && <Badge tone="info">Pinned</Badge>}
    </>
  );
}

/** The ways back out. Neither asks first, since each is undone as quickly. */
export function retreatActions(pilet: Pilet): Optional<Action>[] {
  const { name, rollback, rollout, isDisabled, isEssential } = pilet;
  if (!mayChange(pilet)) return [];
  return [
    rollback && {
      label: rollout ? `Roll back ${rollback.from}` : `Roll back to ${rollback.to}`,
      icon: <Undo2 />,
      onAction: () => rollBackPilet(name, rollback.from),
      doneMessage: `Version ${rollback.from} withdrawn`,
    },
    !isEssential && {
      label: isDisabled ? 'Enable' : 'Disable',
      icon: isDisabled ? <Power /> : <PowerOff />,
      onAction: () => updatePilet({ name, isDisabled: !isDisabled }),
      doneMessage: isDisabled ? 'Plugin enabled' : 'Plugin disabled',
    },
  ];
}

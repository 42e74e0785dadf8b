import { useQuery } from '@tanstack/react-query';
import { usePermission, useRouteParam } from '@waystation/portal';
import { ActionButton, Button, Facts, Loaded, Muted, Notice, Section, Stack } from '@waystation/ui';
import { Station, type Action, type Optional } from '@waystation/ui';
import { Pin, PinOff, ScrollText } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { paths, withQuery } from '../paths';
import { useRoleOptions } from '../roles/rolesApi';
import { ConfigDialog } from './ConfigDialog';
import { flatten, settingsOf } from './configSettings';
import { descriptionOf, mayChange, PiletBadges, retreatActions } from './piletParts';
import { piletQuery, updatePilet, type Pilet } from './pluginsApi';
import { RolesDialog } from './RolesDialog';
import { Versions } from './Versions';

function Actions({ pilet }: { pilet: Pilet }): ReactNode {
  const { id, name, isPinned } = pilet;
  const actions: Optional<Action>[] = [
    ...retreatActions(pilet),
    usePermission('pilets.manage') && {
      label: isPinned ? 'Unpin' : 'Pin',
      icon: isPinned ? <PinOff /> : <Pin />,
      onAction: () => updatePilet({ name, isPinned: !isPinned }),
    },
    usePermission('audit.read') && {
      label: 'History',
      icon: <ScrollText />,
      href: withQuery(paths.auditLog, { item: id }),
    },
  ];
  return (
    actions.some(Boolean) && (
      <Section>
        <Stack>
          {actions.map((action) => action && <ActionButton key={action.label} {...action} />)}
        </Stack>
      </Section>
    )
  );
}

function Roles({ pilet }: { pilet: Pilet }): ReactNode {
  const [isEditing, setIsEditing] = useState(false);
  const options = useRoleOptions();
  const titles = pilet.roles.map((key) => options.find(({ value }) => value === key)?.label ?? key);
  const change = usePermission('pilets.manage') && !pilet.isEssential && (
    <Button size="small" aria-label="Change who loads it" onPress={() => setIsEditing(true)}>
      Change
    </Button>
  );
  return (
    <Section title="Who loads it" action={change}>
      <span>{titles.join(', ') || 'Everyone'}</span>
      {isEditing && <RolesDialog pilet={pilet} onClose={() => setIsEditing(false)} />}
    </Section>
  );
}

function Config({ pilet }: { pilet: Pilet }): ReactNode {
  const [isEditing, setIsEditing] = useState(false);
  const facts = flatten(settingsOf(pilet.config)).map(({ path, text }) => ({
    label: path,
    value: text ? <code>{text}</code> : <Muted>Empty</Muted>,
  }));
  const edit = mayChange(pilet) && (
    <Button size="small" aria-label="Edit the config" onPress={() => setIsEditing(true)}>
      Edit
    </Button>
  );
  return (
    <Section title="Config" action={edit}>
      {facts.length === 0 ? (
        <Muted>None is set. The plugin’s team knows what it reads.</Muted>
      ) : (
        <Facts facts={facts} />
      )}
      {isEditing && <ConfigDialog pilet={pilet} onClose={() => setIsEditing(false)} />}
    </Section>
  );
}

function Plugin({ pilet }: { pilet: Pilet }): ReactNode {
  const { name, isBuiltIn, isDisabled, isPinned } = pilet;
  const description = descriptionOf(pilet);
  return (
    <Station
      title={name}
      subtitle={<PiletBadges {...pilet} />}
      width="form"
      aside={
        <>
          <Actions pilet={pilet} />
          <Roles pilet={pilet} />
          {description && (
            <Section title="About">
              <bdi>{description}</bdi>
            </Section>
          )}
        </>
      }
    >
      {isDisabled && (
        <Notice tone="warning" title="This plugin is disabled">
          Nobody loads it, whichever version is released.
        </Notice>
      )}
      {isPinned && (
        <Notice title="This plugin is pinned">
          {isBuiltIn
            ? 'Upgrading Waystation only stages its new version.'
            : 'New versions are only staged, and only administrators can change it.'}
        </Notice>
      )}
      <Versions pilet={pilet} />
      <Config pilet={pilet} />
    </Station>
  );
}

export function PluginDetails(): ReactNode {
  const query = useQuery(piletQuery(useRouteParam('piletId')));
  return (
    <Loaded query={query} noun="plugin">
      {(pilet) => <Plugin pilet={pilet} />}
    </Loaded>
  );
}

import { formatMoment, usePermission } from '@waystation/portal';
import { Facts, IconButton, Section } from '@waystation/ui';
import { Pencil } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { SettingsDialog, weekdays } from './SettingsDialog';
import type { VariationSettings } from './variationsApi';

function describeUpdates({ updateMode, weekday, timeOfDay, timeZone }: VariationSettings): string {
  if (updateMode !== 'SCHEDULED') return updateMode === 'MANUAL' ? 'On request' : 'At once';
  const day = weekday ? weekdays[weekday - 1] : 'day';
  return `Every ${day} at ${timeOfDay}, ${timeZone.replaceAll('_', ' ')}`;
}

export function SettingsPanel({
  siteId,
  settings,
}: {
  siteId: string;
  settings: VariationSettings;
}): ReactNode {
  const canManage = usePermission('sites.manage');
  const [isEditing, setEditing] = useState(false);
  const edit = (
    <IconButton
      label="Change settings"
      icon={<Pencil />}
      size="small"
      onPress={() => setEditing(true)}
    />
  );

  return (
    <Section title="Settings" action={canManage && edit}>
      <Facts
        facts={[
          { label: 'Updates', value: describeUpdates(settings) },
          { label: 'Next', value: settings.nextUpdateAt && formatMoment(settings.nextUpdateAt) },
          {
            label: 'Deleted ones',
            value: settings.recreatesDeleted ? 'Are recreated' : 'Stay deleted',
          },
          { label: 'Pictures', value: settings.copiesPictures ? 'Are copied' : 'Are shared' },
          {
            label: 'Translators',
            value: settings.notifiesTranslators ? 'Are notified' : 'Are not notified',
          },
        ]}
      />
      {isEditing && <SettingsDialog {...{ siteId, settings }} onClose={() => setEditing(false)} />}
    </Section>
  );
}

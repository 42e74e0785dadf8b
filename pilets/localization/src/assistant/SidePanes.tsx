import type { LocalizationPreviewProps } from '@waystation/portal';
import { IconButton, useStore } from '@waystation/ui';
import { Eye, PanelRight } from 'lucide-react';
import { useMemo, type ComponentType, type ReactNode } from 'react';
import type { Field } from '../details/detailsApi';
import { useWorkbench } from '../details/Workbench';
import { Assistant } from './Assistant';
import styles from './assistant.module.css';
import type { Comment } from './assistantApi';
import type { Panes } from './useSidePanes';

interface Shared {
  fields: readonly Field[];
  onSelectField: (fieldName: string) => void;
}

export function SideToggles(panes: Panes): ReactNode {
  return (
    <div className={styles.toggles}>
      {panes.Preview && (
        <IconButton
          label="Preview"
          icon={<Eye />}
          aria-pressed={panes.showsPreview}
          onPress={panes.togglePreview}
        />
      )}
      <IconButton
        label="Assistant"
        icon={<PanelRight />}
        aria-pressed={panes.showsAssistant}
        onPress={panes.toggleAssistant}
      />
    </div>
  );
}

function PreviewPane({
  Preview,
  fields,
  onSelectField,
}: Shared & { Preview: ComponentType<LocalizationPreviewProps> }): ReactNode {
  const { target, translation, current, unsavedTexts } = useWorkbench();
  const texts = useMemo(
    () =>
      Object.fromEntries(
        fields.map((field) => [field.fieldName, field.fieldValue ?? field.sourceValue ?? '']),
      ),
    [fields],
  );
  return (
    <section className={styles.preview} aria-label="Preview">
      <Preview
        {...{ texts, onSelectField }}
        entityId={target.input.entityId}
        locale={translation.lang}
        unsavedTexts={useStore(unsavedTexts)}
        currentField={useStore(current)?.fieldName}
      />
    </section>
  );
}

/** The column beside the rows. */
export function SidePanes({
  panes,
  comments,
  ...shared
}: Shared & { panes: Panes; comments: readonly Comment[] }): ReactNode {
  const { Preview, showsPreview, showsAssistant, tab, setTab } = panes;
  if (!showsPreview && !showsAssistant) return null;
  return (
    <div className={styles.panes} data-wide={showsPreview || undefined}>
      {showsPreview && Preview && <PreviewPane {...shared} Preview={Preview} />}
      {showsAssistant && <Assistant {...shared} {...{ comments, tab }} onTab={setTab} />}
    </div>
  );
}

import { usePermissionOn } from '@waystation/portal';
import { countProgress, localeDirection, localeName } from '@waystation/translation';
import { Badge, Button, EmptyState, Notice, SaveIndicator, Station } from '@waystation/ui';
import { ArrowUpRight, ListChecks } from 'lucide-react';
import { useMemo, useRef, type ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { toStateFilter } from '../progress/states';
import { useOwnerLink } from '../useOwnerLink';
import { approveAllAction } from './approveAllAction';
import { ColumnHeads } from './ColumnHeads';
import { DetachedSource } from './DetachedSource';
import styles from './details.module.css';
import type { Localization, Target } from './detailsApi';
import { EntityPicture } from './EntityPicture';
import { FieldRow } from './FieldRow';
import { NextStep } from './NextStep';
import { planApproval } from './planApproval';
import { ShortcutBar } from './ShortcutBar';
import { Toolbar } from './Toolbar';
import { useFocusMoves } from './useFocusMoves';
import { useShownFields } from './useShownFields';
import { WorkbenchContext, type Workbench } from './Workbench';

interface SideBySideProps {
  target: Target;
  localization: Localization;
  localesPath: string;
}

/** The source and its translation, a row for each field. */
export function SideBySide({ target, localization, localesPath }: SideBySideProps): ReactNode {
  const { entity, fields, languageTag, isDetached } = localization;
  const { sourceLocale } = entity;
  // Another service's image ids name no documents of ours.
  const imageId = target.input.serviceId === 'waystation' && entity.imageId;
  const item = { id: target.input.entityId, locale: languageTag };
  const canTranslate = usePermissionOn(item, 'localization.translate');
  const canApprove = usePermissionOn(item, 'localization.translate', 'localization.approve');
  const owner = useOwnerLink(target.input, languageTag);

  const [params, setParams] = useSearchParams();
  const filter = toStateFilter(params.get('state'));
  const setFilter = (state: string | null): void =>
    setParams(state ? { state } : {}, { replace: true });
  const { shown, removed, keep } = useShownFields(fields, filter);
  const rows = [...shown, ...removed];

  const list = useRef<HTMLDivElement>(null);
  const move = useFocusMoves(list, rows, canApprove);
  const workbench = useMemo(
    (): Workbench => ({
      ...{ target, isDetached, canTranslate, canApprove, keep, move },
      source: { lang: sourceLocale, dir: localeDirection(sourceLocale) },
      translation: { lang: languageTag, dir: localeDirection(languageTag) },
    }),
    [target, sourceLocale, languageTag, isDetached, canTranslate, canApprove, keep, move],
  );

  const progress = countProgress(fields);
  const noun = entity.definition.title.toLowerCase();
  return (
    <WorkbenchContext value={workbench}>
      <Station
        title={entity.title}
        subtitle={entity.definition.title}
        status={canTranslate ? <SaveIndicator /> : <Badge>Read only</Badge>}
        actions={[
          owner && { label: `Open ${noun}`, icon: <ArrowUpRight />, href: owner.href },
          canApprove && approveAllAction(target, planApproval(fields, shown)),
        ]}
        width="full"
      >
        <Toolbar {...{ localesPath, progress, filter }} onFilter={setFilter} />
        {imageId && <EntityPicture id={imageId} />}
        {isDetached && (
          <div className={styles.notice}>
            <Notice tone="neutral">
              In {localeName(languageTag)} this {noun} is detached: it has a structure of its own,
              so its fields do not pair with the source’s. Publishing the source again marks all of
              them as outdated.
            </Notice>
          </div>
        )}
        <div
          className={styles.sides}
          data-detached={isDetached || undefined}
          data-reviewing={canApprove || undefined}
        >
          <ColumnHeads />
          {isDetached && <DetachedSource />}
          <div ref={list} className={styles.rows}>
            {rows.map((field) => (
              <FieldRow key={field.fieldName} field={field} isRemoved={removed.includes(field)} />
            ))}
            {rows.length === 0 && (
              <EmptyState
                icon={<ListChecks />}
                title={filter ? 'No field is in this state' : 'There is nothing to translate'}
                action={filter && <Button onPress={() => setFilter(null)}>Show all fields</Button>}
              />
            )}
          </div>
        </div>
        <NextStep {...{ progress, noun, owner }} />
        <ShortcutBar />
      </Station>
    </WorkbenchContext>
  );
}

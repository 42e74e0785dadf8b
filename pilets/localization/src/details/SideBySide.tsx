import { useQuery } from '@tanstack/react-query';
import { countProgress, localeName } from '@waystation/translation';
import { Badge, Button, EmptyState, Notice, SaveIndicator, Station } from '@waystation/ui';
import { ArrowUpRight, ListChecks } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { commentsQuery, isOpen } from '../assistant/assistantApi';
import { SidePanes, SideToggles } from '../assistant/SidePanes';
import { useSidePanes } from '../assistant/useSidePanes';
import { OpenWork } from '../progress/OpenWork';
import { ProgressMeter } from '../progress/ProgressMeter';
import { useOwnerLink } from '../useOwnerLink';
import { approveAllAction } from './approveAllAction';
import { Assignment } from './Assignment';
import { ColumnHeads } from './ColumnHeads';
import { DetachedSource } from './DetachedSource';
import styles from './details.module.css';
import type { Localization, Target } from './detailsApi';
import { EntityPicture } from './EntityPicture';
import { FieldRow } from './FieldRow';
import { NextStep } from './NextStep';
import { planApproval } from './planApproval';
import { pretranslateAction } from './pretranslateAction';
import { ShortcutBar } from './ShortcutBar';
import { useFieldAddress } from './useFieldAddress';
import { useReference } from './useReference';
import { useShownFields } from './useShownFields';
import { useStateFilter } from './useStateFilter';
import { useWorkbenchFor } from './useWorkbenchFor';
import { ViewChoices } from './ViewChoices';
import { WorkbenchContext } from './Workbench';

interface SideBySideProps {
  target: Target;
  localization: Localization;
  localesPath: string;
}

/** The source and its translation, a row for each field. */
export function SideBySide({ target, localization, localesPath }: SideBySideProps): ReactNode {
  const { entity, fields, languageTag, isDetached } = localization;
  // Another service's image ids name no documents of ours.
  const imageId = target.input.serviceId === 'waystation' && entity.imageId;
  const owner = useOwnerLink(target.input, languageTag);

  const [filter, setFilter] = useStateFilter();
  const { shown, removed, keep } = useShownFields(fields, filter);
  const rows = [...shown, ...removed];

  const list = useRef<HTMLDivElement>(null);
  const panes = useSidePanes(target);
  const workbench = useWorkbenchFor(target, localization, {
    list,
    rows,
    keep,
    showComments: panes.showComments,
  });
  const { canTranslate, canApprove } = workbench;
  const selectField = useFieldAddress(list, workbench);
  const reference = useReference(workbench);
  const { data: comments = [] } = useQuery(commentsQuery(target));
  const openComments = comments.filter(isOpen);

  const progress = countProgress(fields);
  const noun = entity.definition.title.toLowerCase();
  return (
    <WorkbenchContext value={workbench}>
      <Station
        title={entity.title}
        subtitle={
          <>
            <span>{entity.definition.title}</span>
            <Assignment target={target} />
          </>
        }
        status={canTranslate ? <SaveIndicator /> : <Badge>Read only</Badge>}
        actions={[
          owner && { label: `Open ${noun}`, icon: <ArrowUpRight />, href: owner.href },
          canTranslate && !isDetached && progress.untranslated > 0 && pretranslateAction(target),
          canApprove && approveAllAction(workbench, planApproval(fields, shown)),
        ]}
        width="full"
      >
        <div className={styles.toolbar}>
          <ViewChoices localesPath={localesPath} />
          <div className={styles.progress}>
            <OpenWork progress={progress} />
            <ProgressMeter progress={progress}>approved</ProgressMeter>
          </div>
          <SideToggles {...panes} />
        </div>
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
        <div className={styles.work}>
          <div
            className={styles.sides}
            data-detached={isDetached || undefined}
            data-reviewing={canApprove || undefined}
          >
            <ColumnHeads />
            {isDetached && <DetachedSource />}
            <div ref={list} className={styles.rows}>
              {rows.map((field) => (
                <FieldRow
                  key={field.fieldName}
                  field={field}
                  isRemoved={removed.includes(field)}
                  commentCount={
                    openComments.filter(({ fieldName }) => fieldName === field.fieldName).length
                  }
                  reference={reference.fields.get(field.fieldName)}
                  referenceLocale={reference.locale}
                />
              ))}
              {rows.length === 0 && (
                <EmptyState
                  icon={<ListChecks />}
                  title={filter ? 'No field is in this state' : 'There is nothing to translate'}
                  action={
                    filter && <Button onPress={() => setFilter(null)}>Show all fields</Button>
                  }
                />
              )}
            </div>
          </div>
          <SidePanes {...{ panes, fields, comments }} onSelectField={selectField} />
        </div>
        <NextStep {...{ progress, noun, owner }} />
        <ShortcutBar />
      </Station>
    </WorkbenchContext>
  );
}

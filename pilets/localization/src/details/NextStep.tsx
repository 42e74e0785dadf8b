import { localeName, type Progress } from '@waystation/translation';
import { ActionButton, LinkButton } from '@waystation/ui';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { OwnerLink } from '../useOwnerLink';
import styles from './details.module.css';
import { hasWorkForViewer } from './fieldStates';
import { useNextEntity } from './useNextEntity';
import { useWorkbench } from './Workbench';

interface NextStepProps {
  progress: Progress;
  /** What is translated, in lower case: "page". */
  noun: string;
  owner: OwnerLink | undefined;
}

/** The bar takes its room from the rows, where someone may be typing in the last one. */
function keepFocusInSight(): void {
  document.activeElement?.closest('[data-field]')?.scrollIntoView({ block: 'nearest' });
}

/** Says where to go once the viewer's work here is done. */
export function NextStep({ progress, noun, owner }: NextStepProps): ReactNode {
  const { target, translation, canTranslate, canApprove } = useWorkbench();
  const goOn = useNextEntity(target);
  if (!canTranslate || progress.total === 0 || hasWorkForViewer(progress, canApprove)) return null;

  const language = localeName(translation.lang);
  const isApproved = progress.reviewPending === 0;
  const toPublish = isApproved && owner?.showsLocale;
  return (
    <div ref={keepFocusInSight} className={styles.nextStep} role="note">
      <CircleCheck />
      <p>
        {isApproved
          ? 'Every field is approved.'
          : 'Everything is translated, and waits for review.'}
        {toPublish && ` Visitors see changes once the ${noun} is published in ${language}.`}
      </p>
      {toPublish && (
        <LinkButton size="small" href={owner.href}>
          Go to publishing
        </LinkButton>
      )}
      <ActionButton size="small" label="Next item" onAction={goOn} />
    </div>
  );
}

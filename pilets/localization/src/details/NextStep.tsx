import { localeName, type Progress } from '@waystation/translation';
import { LinkButton } from '@waystation/ui';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { paths } from '../paths';
import type { OwnerLink } from '../useOwnerLink';
import styles from './details.module.css';
import { useWorkbench } from './Workbench';

interface NextStepProps {
  progress: Progress;
  /** What is translated, in lower case: "page". */
  noun: string;
  owner: OwnerLink | undefined;
}

/** Says where to go once the viewer's work here is done. It is below the rows, so it moves none. */
export function NextStep({ progress, noun, owner }: NextStepProps): ReactNode {
  const { translation, canTranslate, canApprove } = useWorkbench();
  const { total, untranslated, rejected, outdated, reviewPending } = progress;
  const isOpen = untranslated + rejected + outdated > 0 || (canApprove && reviewPending > 0);
  if (!canTranslate || total === 0 || isOpen) return null;

  const language = localeName(translation.lang);
  const isApproved = reviewPending === 0;
  const toPublish = isApproved && owner?.showsLocale;
  const moreWork = `${paths.explorer}?locale=${translation.lang}&state=UNFINISHED`;
  return (
    <div className={styles.nextStep} role="note">
      <CircleCheck />
      <p>
        {isApproved
          ? 'Every field is approved.'
          : 'Everything is translated, and waits for review.'}
        {toPublish && ` Visitors see changes once the ${noun} is published in ${language}.`}
      </p>
      <LinkButton size="small" href={toPublish ? owner.href : moreWork}>
        {toPublish ? 'Go to publishing' : 'Find more to translate'}
      </LinkButton>
    </div>
  );
}

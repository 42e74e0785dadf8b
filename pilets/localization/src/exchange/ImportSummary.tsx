import { CheckboxInput, counted, LinkButton, Notice, Stack } from '@waystation/ui';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { explorerPath } from '../paths';
import styles from './exchange.module.css';
import type { TranslationImport } from './importsApi';
import { leftOutCountOf, outcomeLooks, writtenCountOf } from './outcomes';

interface ImportSummaryProps {
  report: TranslationImport;
  /** Edits in the portal that the file would replace on request. */
  editCount: number;
  overwrites: boolean;
  onOverwrites: (overwrites: boolean) => void;
}

function Result({ report }: Pick<ImportSummaryProps, 'report'>): ReactNode {
  const { state, failure, locales } = report;
  const [written, leftOut] = [writtenCountOf(report), leftOutCountOf(report)];
  if (failure)
    return (
      <Notice tone="danger" title="Nothing was imported">
        {failure}
      </Notice>
    );
  if (state !== 'APPLIED')
    return (
      <Notice tone="neutral" title="This is a preview">
        {written > 0
          ? 'Nothing has changed yet. What you import waits for review.'
          : 'This file brings nothing new.'}
      </Notice>
    );
  const review = explorerPath({
    ...(locales.length === 1 && { locale: locales.join() }),
    state: 'REVIEW_PENDING',
  });
  return (
    <Notice
      tone={leftOut > 0 ? 'warning' : 'success'}
      title={`Imported ${counted(written, 'translation')} for review`}
      action={written > 0 && <LinkButton href={review}>Review</LinkButton>}
    >
      {leftOut > 0 && `Left out: ${counted(leftOut, 'unit')}. The list says why.`}
    </Notice>
  );
}

export function ImportSummary({
  report,
  editCount,
  overwrites,
  onOverwrites,
}: ImportSummaryProps): ReactNode {
  const shown = useSearchParams()[0].get('outcome');
  return (
    <Stack gap={3}>
      <Result report={report} />
      <ul className={styles.tallies} aria-label="Outcomes">
        {report.tallies.map(({ outcome, count }) => (
          <li key={outcome} data-tone={outcomeLooks[outcome].tone}>
            <Link
              replace
              to={{ search: shown === outcome ? '' : `outcome=${outcome}` }}
              aria-current={shown === outcome}
            >
              <strong>{count.toLocaleString('en')}</strong> {outcomeLooks[outcome].label}
            </Link>
          </li>
        ))}
      </ul>
      {editCount > 0 && (
        <CheckboxInput
          label={`Also replace ${counted(editCount, 'text')} edited in the portal since the export`}
          help="What is replaced stays in each field’s history."
          value={overwrites}
          onChange={onOverwrites}
        />
      )}
    </Stack>
  );
}

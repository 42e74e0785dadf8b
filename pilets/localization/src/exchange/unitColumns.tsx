import { localeDirection, localeName, visibleText } from '@waystation/translation';
import { Badge, Muted, TextDiff, TwoLines, type Column } from '@waystation/ui';
import type { ReactNode } from 'react';
import styles from './exchange.module.css';
import type { ImportedUnit } from './importsApi';
import { outcomeLooks } from './outcomes';

/** Broken markup is shown as it is, since that is what has to be mended. */
function UnitText({ present, incoming, isHtml, outcome, locale }: ImportedUnit): ReactNode {
  const shown = (text: string | null): string =>
    (isHtml && outcome !== 'BROKEN' ? visibleText : String)(text ?? '');
  const [before, after] = [shown(present), shown(incoming)];
  const isReplacement = before && after && outcome !== 'BROKEN';
  return (
    <div
      className={styles.clamped}
      lang={locale}
      dir={localeDirection(locale)}
      title={after || before}
    >
      {isReplacement ? <TextDiff {...{ before, after }} /> : after || <Muted>{before}</Muted>}
    </div>
  );
}

function UnitNote({ outcome, message, isWritten }: ImportedUnit): ReactNode {
  const fate = outcome === 'EDITED' && isWritten ? ' It was replaced.' : '';
  const note = `${message ?? outcomeLooks[outcome].hint ?? ''}${fate}`;
  return (
    <span className={styles.clamped} title={note}>
      <Muted>{note}</Muted>
    </span>
  );
}

export const unitColumns: Column<ImportedUnit, 'POSITION' | 'OUTCOME'>[] = [
  {
    header: 'Field',
    width: '2fr',
    sortBy: 'POSITION',
    cell: ({ entityTitle, fieldTitle, unitId, position, locale }) => (
      <TwoLines
        title={<bdi>{entityTitle ?? `Unit ${position + 1}`}</bdi>}
        note={
          <span title={unitId}>
            {fieldTitle ?? unitId} · {localeName(locale)}
          </span>
        }
      />
    ),
  },
  { header: 'Translation', width: '4fr', cell: (unit) => <UnitText {...unit} /> },
  {
    header: 'Outcome',
    width: 168,
    sortBy: 'OUTCOME',
    cell: ({ outcome }) => (
      <Badge tone={outcomeLooks[outcome].tone}>{outcomeLooks[outcome].label}</Badge>
    ),
  },
  {
    header: 'Note',
    width: '2.4fr',
    cell: (unit) => <UnitNote {...unit} />,
  },
];

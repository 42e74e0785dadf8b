import { useQuery } from '@tanstack/react-query';
import {
  DateTimeInput,
  Explorer,
  Muted,
  TwoLines,
  type CustomFilter,
  type FilterValues,
  type Option,
} from '@waystation/ui';
import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import styles from '../admin.module.css';
import { IdPicker } from '../IdPicker';
import { ItemName } from '../ItemName';
import { withQuery } from '../paths';
import { searchPeople } from '../pickers';
import { actionsQuery, listEntries, searchSubjects, type Entry } from './auditApi';

const timeFormat = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'medium' });

function pickerFilter(
  name: string,
  label: string,
  search: (text: string) => Promise<Option[]>,
): CustomFilter {
  return {
    name,
    render: ({ value, onChange }) => (
      <div className={styles.filter}>
        <IdPicker
          {...{ label, value, onChange, search }}
          placeholder={`Any ${name}`}
          isLabelHidden
        />
      </div>
    ),
  };
}

function timeFilter(name: string, label: string): CustomFilter {
  return {
    name,
    render: ({ value = null, onChange }) => (
      <div className={styles.period}>
        <Muted>{label}</Muted>
        <DateTimeInput
          label={label}
          isLabelHidden
          value={value}
          onChange={(next) => onChange(next ?? undefined)}
        />
      </div>
    ),
  };
}

function toFilter({ person, action, item, from, until }: FilterValues): Record<string, string> {
  const filter = { actorId: person, action, subjectId: item, from, until };
  return Object.fromEntries(
    Object.entries(filter).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  );
}

function Deed({ phrase, subject, summary }: Entry): ReactNode {
  return (
    <TwoLines
      title={
        <>
          {phrase} {subject && <ItemName item={subject} />}
        </>
      }
      note={summary && <bdi title={summary}>{summary}</bdi>}
    />
  );
}

export function AuditLog(): ReactNode {
  const [params] = useSearchParams();
  const { data: actions = [] } = useQuery(actionsQuery);
  const csv = withQuery('/api/v1/audit-log.csv', toFilter(Object.fromEntries(params)));

  return (
    <Explorer
      title="Audit log"
      noun={{ one: 'entry', other: 'entries' }}
      queryKey={['audit', 'entries']}
      load={listEntries}
      isSearchable={false}
      filters={[
        pickerFilter('person', 'Person', searchPeople),
        { name: 'action', label: 'Did', options: actions },
        pickerFilter('item', 'Item', searchSubjects),
        timeFilter('from', 'From'),
        timeFilter('until', 'Until'),
      ]}
      toFilter={toFilter}
      defaultSort={{ by: 'AT', direction: 'DESC' }}
      rowHeight={52}
      columns={[
        {
          header: 'Time',
          width: 220,
          sortBy: 'AT',
          firstDirection: 'DESC',
          cell: ({ at }) => <time dateTime={at}>{timeFormat.format(new Date(at))}</time>,
        },
        { header: 'Person', cell: ({ actorName }) => <bdi>{actorName}</bdi> },
        { header: 'Did', width: '4fr', cell: (entry) => <Deed {...entry} /> },
      ]}
      actions={[{ label: 'Export CSV', icon: <Download />, href: csv, target: '_blank' }]}
    />
  );
}

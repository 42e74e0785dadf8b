import { Muted, useLeaveGuard, useStore } from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import type { Field } from '../details/detailsApi';
import { useWorkbench } from '../details/Workbench';
import styles from './assistant.module.css';
import type { Comment } from './assistantApi';
import { AssistantTabs } from './AssistantTabs';
import { Comments, Discussions } from './Comments';
import { Concordance } from './Concordance';
import { FieldHistory } from './FieldHistory';
import { MachineSuggestion } from './MachineSuggestion';
import { Matches } from './Matches';
import { RelatedEntities } from './RelatedEntities';
import { Terms } from './Terms';

interface AssistantProps {
  fields: readonly Field[];
  comments: readonly Comment[];
  tab: string;
  onTab: (tab: string) => void;
  onSelectField: (fieldName: string) => void;
}

/** What helps with the row that the translator is in. */
export function Assistant({
  fields,
  comments,
  tab,
  onTab,
  onSelectField,
}: AssistantProps): ReactNode {
  const workbench = useWorkbench();
  const current = useStore(workbench.current);
  const field = fields.find(({ fieldName }) => fieldName === current?.fieldName);
  const own = comments.filter(({ fieldName }) => fieldName === field?.fieldName);
  // Here, so that a look at another tab or row loses neither.
  const [search, setSearch] = useState('');
  const [drafts, setDrafts] = useState<Record<string, string>>({});
  useLeaveGuard(Object.values(drafts).some((text) => text.trim() !== ''));
  const noField = <Muted>Go to a field to see what there is for it.</Muted>;

  const suggestions = (
    <>
      {field ? (
        <>
          <Terms field={field} />
          <Matches field={field} />
          {workbench.canTranslate && <MachineSuggestion field={field} />}
        </>
      ) : (
        noField
      )}
      <Concordance search={search} onSearch={setSearch} />
      <RelatedEntities />
    </>
  );
  const discussion = (
    <>
      {field ? (
        <Comments
          field={field}
          comments={own}
          draft={drafts[field.fieldName] ?? ''}
          onDraft={(text) => setDrafts((all) => ({ ...all, [field.fieldName]: text }))}
          onLeave={() => onSelectField(field.fieldName)}
        />
      ) : (
        noField
      )}
      <Discussions
        fields={fields.filter((other) => other !== field)}
        {...{ comments, onSelectField }}
      />
    </>
  );
  return (
    <aside className={styles.assistant} aria-label="Assistant">
      <AssistantTabs
        contents={{
          suggestions,
          comments: discussion,
          history: field ? <FieldHistory field={field} /> : noField,
        }}
        selected={tab}
        onSelect={onTab}
      />
    </aside>
  );
}

import { useQuery } from '@tanstack/react-query';
import { documentSchema, fieldsOfType, type FieldValues } from '@waystation/content';
import {
  DetailsPanels,
  contentTypesQuery,
  fieldPartsShape,
  fromFieldParts,
  toFieldParts,
  useLocalizationPath,
  usePermission,
  usePresence,
  useRouteParam,
  type StoredContentType,
} from '@waystation/portal';
import { localeName } from '@waystation/translation';
import {
  Details,
  Loaded,
  Muted,
  Notice,
  PublishBadge,
  RelativeTime,
  Section,
  type Action,
  type Fact,
} from '@waystation/ui';
import { ExternalLink, Languages, Send } from 'lucide-react';
import type { ReactNode } from 'react';
import { UseList } from '../UseList';
import { documentQuery, publishDocument, updateDocument } from './detailsApi';
import type { DocumentDetail, DocumentProps } from './detailsApi';
import { DocumentForm } from './DocumentForm';
import { DocumentMenu } from './DocumentMenu';

function publishAction(document: DocumentDetail): Action {
  const { title, status, problems } = document;
  return {
    label: status === 'DRAFT' ? 'Publish' : 'Publish changes',
    icon: <Send />,
    isPrimary: true,
    isDisabled: status === 'LIVE' || problems.length > 0,
    confirm: {
      title: `Publish “${title}”?`,
      message:
        status === 'DRAFT'
          ? 'Visitors can then open it. Its approved translations go live with it.'
          : 'Visitors get this file, these texts and their approved translations at once, wherever it is used.',
      confirmLabel: 'Publish',
    },
    onAction: () => publishDocument(document),
    doneMessage: 'Published',
  };
}

function factsOf(document: DocumentDetail): Fact[] {
  const { name, sourceLocale, updatedAt, publishedAt, createdAt } = document;
  return [
    { label: 'Name', value: <bdi>{name}</bdi> },
    { label: 'Source', value: localeName(sourceLocale) },
    { label: 'Changed', value: <RelativeTime value={updatedAt} /> },
    { label: 'Changed by', value: document.updatedBy },
    { label: 'Published', value: publishedAt && <RelativeTime value={publishedAt} /> },
    { label: 'Published by', value: document.publishedBy },
    { label: 'Created', value: <RelativeTime value={createdAt} /> },
    { label: 'Created by', value: document.createdBy },
  ];
}

function Aside({ document: { problems, uses } }: DocumentProps): ReactNode {
  return (
    <>
      {problems.length > 0 && (
        <Section>
          <Notice tone="warning" title="Not ready to publish">
            {problems.map(({ part, label, message }) => (
              <p key={part}>
                <bdi>{label}</bdi>: {message}
              </p>
            ))}
          </Notice>
        </Section>
      )}
      <Section title="Where it is used">
        {uses.length > 0 ? <UseList uses={uses} /> : <Muted>Nothing uses it yet.</Muted>}
      </Section>
    </>
  );
}

function TypedDetails({ types }: { types: readonly StoredContentType[] }): ReactNode {
  const id = useRouteParam('documentId');
  usePresence({ topic: 'documents', id });
  const canEdit = usePermission('documents.edit');
  const canPublish = usePermission('documents.publish');
  const localizations = useLocalizationPath()('document', id);
  const fields = fieldsOfType(types, useQuery(documentQuery(id)).data?.type ?? '');

  return (
    <Details
      noun="document"
      query={documentQuery(id)}
      title={({ title }) => title}
      subtitle={({ status }) => <PublishBadge status={status} />}
      values={({ title, alt, focalPoint, type, fields: values }) => ({
        ...toFieldParts(fieldsOfType(types, type), values as FieldValues),
        ...{ title, alt, focalPoint, type },
      })}
      schema={documentSchema.shape(fieldPartsShape(fields))}
      save={({ title, alt, focalPoint, type, ...parts }, baseRevision) => {
        // A value that was held back may belong to a type that the document no longer has.
        const edits = Object.entries(fromFieldParts(parts)).filter(([edited]) =>
          fields.some(({ key }) => key === edited),
        );
        const changes = { title, alt, focalPoint, type, fields: Object.fromEntries(edits) };
        return updateDocument({ id, baseRevision, ...changes });
      }}
      isReadOnly={!canEdit}
      actions={(document) => [
        canPublish && publishAction(document),
        document.liveUrl && {
          label: 'View live',
          icon: <ExternalLink />,
          href: document.liveUrl,
          target: '_blank',
        },
        localizations && { label: 'Localizations', icon: <Languages />, href: localizations },
      ]}
      menu={(document) => <DocumentMenu document={document} />}
      aside={(document) => (
        <>
          <Aside document={document} />
          <DetailsPanels entityType="document" entityId={document.id} />
        </>
      )}
      facts={factsOf}
    >
      {(document) => <DocumentForm document={document} types={types} />}
    </Details>
  );
}

export function DocumentDetails(): ReactNode {
  return (
    <Loaded query={useQuery(contentTypesQuery)}>{(types) => <TypedDetails types={types} />}</Loaded>
  );
}

import { useQuery } from '@tanstack/react-query';
import { documentSchema, fieldsOfType, type FieldValues } from '@waystation/content';
import {
  DetailsPanels,
  contentTypesQuery,
  fieldPartsShape,
  fromFieldParts,
  toFieldParts,
  useCanEdit,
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
  type Fact,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { UseList } from '../UseList';
import { documentQuery, updateDocument } from './detailsApi';
import type { DocumentDetail, DocumentProps } from './detailsApi';
import { DocumentActions } from './DocumentActions';
import { DocumentForm } from './DocumentForm';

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
        {uses.length > 0 ? (
          <UseList uses={uses} />
        ) : (
          <Muted>
            Nothing uses it yet, so no site serves it. Put it into a page, or give it a node.
          </Muted>
        )}
      </Section>
    </>
  );
}

function TypedDetails({ types }: { types: readonly StoredContentType[] }): ReactNode {
  const id = useRouteParam('documentId');
  usePresence({ topic: 'documents', id });
  const canEdit = useCanEdit({ type: 'document', id }, 'documents.edit');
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
      actionBar={(document) => <DocumentActions document={document} />}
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

import { hashKey, useQuery, useQueryClient, type QueryKey } from '@tanstack/react-query';
import type { FormikValues } from 'formik';
import type { ReactNode } from 'react';
import type { Schema } from 'yup';
import { AutosaveForm } from '../autosave/AutosaveForm';
import type { Saved } from '../autosave/Draft';
import { useAutosave } from '../autosave/useAutosave';
import type { Fact } from '../controls/Facts';
import { RequestError } from '../RequestError';
import { Loaded } from '../states/Loaded';
import { DetailsLayout, type DetailsLayoutProps } from './DetailsLayout';
import type { Action, Optional } from './useActionRunner';

/** How to read one entity. It answers null when there is none. */
export interface EntityQuery<Entity> {
  queryKey: QueryKey;
  queryFn: () => Promise<Entity | null>;
}

export interface DetailsProps<Entity, Values> extends Pick<DetailsLayoutProps, 'width'> {
  /** What is edited, in lower case: "review". */
  noun: string;
  query: EntityQuery<Entity>;
  /** Picks the editable fields. */
  values: (entity: Entity) => Values;
  schema?: Schema;
  /** Stores the changed fields, and answers with the entity as `query` would. */
  save: (changes: Partial<NoInfer<Values>>, baseRevision: number) => Promise<NoInfer<Entity>>;
  title: (entity: Entity) => string;
  subtitle?: (entity: Entity) => ReactNode;
  actions?: (entity: Entity) => readonly Optional<Action>[];
  /** Below the actions, for those that need a component: an `ActionBar`, or a `Menu`. */
  actionBar?: (entity: Entity) => ReactNode;
  aside?: (entity: Entity) => ReactNode;
  facts?: (entity: Entity) => readonly Fact[];
  isReadOnly?: boolean;
  /** The form's fields. */
  children: ReactNode | ((entity: Entity) => ReactNode);
}

/**
 * The station that edits one entity and saves it by itself.
 *
 * @example
 * <Details noun="note" query={noteQuery(id)} title={(note) => note.title} values={({ title }) => ({ title })}
 *   save={(changes, baseRevision) => updateNote({ id, baseRevision, ...changes })}>
 *   <TextField name="title" label="Title" />
 * </Details>
 */
export function Details<Entity extends { revision: number }, Values extends FormikValues>(
  props: DetailsProps<Entity, Values>,
): ReactNode {
  const query = useQuery(props.query);
  return (
    <Loaded key={hashKey(props.query.queryKey)} query={query} noun={props.noun}>
      {(entity) => <LoadedDetails {...props} entity={entity} />}
    </Loaded>
  );
}

function LoadedDetails<Entity extends { revision: number }, Values extends FormikValues>({
  entity,
  query: { queryKey, queryFn },
  children,
  ...props
}: DetailsProps<Entity, Values> & { entity: Entity }): ReactNode {
  const queryClient = useQueryClient();
  const toSaved = (from: Entity): Saved<Values> => ({
    values: props.values(from),
    revision: from.revision,
  });

  async function remember(answer: Entity | null): Promise<Saved<Values>> {
    if (!answer) throw new RequestError('NOT_FOUND', `This ${props.noun} has been deleted.`);
    // A read that began before this answer must not land on top of it.
    await queryClient.cancelQueries({ queryKey, exact: true });
    queryClient.setQueryData(queryKey, answer);
    return toSaved(answer);
  }

  const autosave = useAutosave({
    key: queryKey,
    saved: toSaved(entity),
    schema: props.schema,
    save: (changes, baseRevision) => props.save(changes, baseRevision).then(remember),
    reload: () => queryFn().then(remember),
  });

  return (
    <DetailsLayout
      title={props.title(entity)}
      subtitle={props.subtitle?.(entity)}
      actions={props.actions?.(entity)}
      actionBar={props.actionBar?.(entity)}
      aside={props.aside?.(entity)}
      facts={props.facts?.(entity)}
      width={props.width}
      isReadOnly={props.isReadOnly}
    >
      <AutosaveForm autosave={autosave} isReadOnly={props.isReadOnly}>
        {typeof children === 'function' ? children(entity) : children}
      </AutosaveForm>
    </DetailsLayout>
  );
}

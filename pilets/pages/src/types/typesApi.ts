import { queryOptions } from '@tanstack/react-query';
import type { Field } from '@waystation/content';
import {
  contentFieldFragment,
  graphql,
  queryClient,
  request,
  type VariablesOf,
} from '@waystation/portal';

const columnsDocument = graphql(
  `
    query SiteColumns {
      siteColumns {
        revision
        field {
          ...ContentFieldParts
        }
        usedBy {
          name
        }
      }
      fieldTypes {
        name
        title
        settings {
          ...ContentFieldParts
        }
      }
    }
  `,
  [contentFieldFragment],
);

const createTypeDocument = graphql(`
  mutation CreateContentType($key: String!, $name: String!, $parent: String) {
    createContentType(key: $key, name: $name, parent: $parent) {
      key
    }
  }
`);

const updateTypeDocument = graphql(`
  mutation UpdateContentType(
    $key: String!
    $baseRevision: Int!
    $name: String
    $sites: [String!]
    $ownFields: [ContentFieldInput!]
  ) {
    updateContentType(
      key: $key
      baseRevision: $baseRevision
      name: $name
      sites: $sites
      ownFields: $ownFields
    ) {
      key
    }
  }
`);

const deleteTypeDocument = graphql(`
  mutation DeleteContentType($key: String!) {
    deleteContentType(key: $key)
  }
`);

const createColumnDocument = graphql(`
  mutation CreateSiteColumn(
    $key: String!
    $label: String!
    $type: String!
    $help: String
    $settings: JSON
    $isRequired: Boolean
    $isLocalizable: Boolean
    $panel: String
  ) {
    createSiteColumn(
      key: $key
      label: $label
      type: $type
      help: $help
      settings: $settings
      isRequired: $isRequired
      isLocalizable: $isLocalizable
      panel: $panel
    ) {
      key
    }
  }
`);

const updateColumnDocument = graphql(`
  mutation UpdateSiteColumn(
    $key: String!
    $baseRevision: Int!
    $push: Boolean
    $label: String
    $help: String
    $settings: JSON
    $isRequired: Boolean
    $isLocalizable: Boolean
    $panel: String
  ) {
    updateSiteColumn(
      key: $key
      baseRevision: $baseRevision
      push: $push
      label: $label
      help: $help
      settings: $settings
      isRequired: $isRequired
      isLocalizable: $isLocalizable
      panel: $panel
    ) {
      key
    }
  }
`);

const deleteColumnDocument = graphql(`
  mutation DeleteSiteColumn($key: String!) {
    deleteSiteColumn(key: $key)
  }
`);

export interface Column extends Field {
  revision: number;
  /** The names of the types that have it. */
  usedBy: string[];
}

export interface FieldTypeInfo {
  name: string;
  title: string;
  settings: Field[];
}

export interface Catalogue {
  columns: Column[];
  fieldTypes: FieldTypeInfo[];
}

export type FieldUse = NonNullable<VariablesOf<typeof updateTypeDocument>['ownFields']>[number];

export const catalogueQuery = queryOptions({
  queryKey: ['content-types', 'columns'],
  async queryFn(): Promise<Catalogue> {
    const { siteColumns, fieldTypes } = await request(columnsDocument);
    const columns = siteColumns.map(({ field, revision, usedBy }) => ({
      ...(field as Field),
      revision,
      usedBy: usedBy.map(({ name }) => name),
    }));
    return { columns, fieldTypes: fieldTypes as FieldTypeInfo[] };
  },
});

export function fieldTypeTitle({ fieldTypes }: Catalogue, type: string): string {
  return fieldTypes.find(({ name }) => name === type)?.title ?? `${type} (no plugin has it)`;
}

/** Also after a failure, which may have come from working on an old revision. */
async function thenRefresh<Result>(change: Promise<Result>): Promise<Result> {
  try {
    return await change;
  } finally {
    await queryClient.invalidateQueries({ queryKey: ['content-types'], refetchType: 'all' });
  }
}

export async function createType(
  input: VariablesOf<typeof createTypeDocument>,
): Promise<{ key: string }> {
  return (await thenRefresh(request(createTypeDocument, input))).createContentType;
}

export function updateType(input: VariablesOf<typeof updateTypeDocument>): Promise<unknown> {
  return thenRefresh(request(updateTypeDocument, input));
}

export function deleteType(key: string): Promise<unknown> {
  return thenRefresh(request(deleteTypeDocument, { key }));
}

export function createColumn(input: VariablesOf<typeof createColumnDocument>): Promise<unknown> {
  return thenRefresh(request(createColumnDocument, input));
}

export function updateColumn(input: VariablesOf<typeof updateColumnDocument>): Promise<unknown> {
  return thenRefresh(request(updateColumnDocument, input));
}

export function deleteColumn(key: string): Promise<unknown> {
  return thenRefresh(request(deleteColumnDocument, { key }));
}

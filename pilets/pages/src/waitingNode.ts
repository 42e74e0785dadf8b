import { graphql, request, type ResultOf } from '@waystation/portal';
import { errorMessage, notify, type EntityQuery } from '@waystation/ui';

const nodeDocument = graphql(`
  query WaitingNode($id: ID!) {
    navigationNode(id: $id) {
      id
      label
      sourceLocale
      revision
      page {
        id
      }
    }
  }
`);

const assignDocument = graphql(`
  mutation AssignNewPage($input: UpdateNodeInput!) {
    updateNode(input: $input) {
      id
    }
  }
`);

/** A node of a site's navigation that has no page yet. */
export type WaitingNode = NonNullable<ResultOf<typeof nodeDocument>['navigationNode']>;

/** A node that has gone or found a page meanwhile is left alone. */
export function waitingNodeQuery(
  id: string | null,
): EntityQuery<{ node?: WaitingNode }> & { gcTime: number; staleTime: number } {
  return {
    queryKey: ['waiting node', id],
    async queryFn() {
      const node = id && (await request(nodeDocument, { id })).navigationNode;
      return node && !node.page ? { node } : {};
    },
    // The form starts from it once.
    gcTime: 0,
    staleTime: Infinity,
  };
}

/** The page exists by now, so a refusal is told and not thrown: trying again would make a second. */
export async function assignPage(node: WaitingNode, pageId: string): Promise<void> {
  try {
    await request(assignDocument, { input: { id: node.id, baseRevision: node.revision, pageId } });
  } catch (error) {
    notify({
      tone: 'danger',
      title: `The page was created, but “${node.label}” does not lead to it`,
      message: `${errorMessage(error)} Use “Add to navigation”.`,
    });
  }
}

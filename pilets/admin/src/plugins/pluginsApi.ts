import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { EntityQuery, List } from '@waystation/ui';

const piletFields = graphql(`
  fragment PiletFields on Pilet {
    id
    name
    isBuiltIn
    isEssential
    isDisabled
    isPinned
    roles
    config
    rollout {
      userName
      groups {
        id
        name
      }
      percentage
    }
    rollback {
      from
      to
    }
    versions {
      version
      description
      state
      size
      publishedBy
      publishedAt
      failures {
        kind
        message
        peopleCount
        lastAt
      }
    }
  }
`);

const listDocument = graphql(
  `
    query Pilets($filter: PiletFilter, $sort: PiletSort, $offset: Int, $limit: Int) {
      pilets(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
        items {
          ...PiletFields
        }
        totalCount
      }
    }
  `,
  [piletFields],
);

const piletDocument = graphql(
  `
    query Pilet($id: ID!) {
      pilet(id: $id) {
        ...PiletFields
      }
    }
  `,
  [piletFields],
);

const releaseDocument = graphql(`
  mutation ReleasePilet($input: ReleasePiletInput!) {
    releasePilet(input: $input) {
      id
    }
  }
`);

const rollBackDocument = graphql(`
  mutation RollBackPilet($name: String!, $version: String!) {
    rollBackPilet(name: $name, version: $version) {
      from
    }
  }
`);

const updateDocument = graphql(`
  mutation UpdatePilet($input: UpdatePiletInput!) {
    updatePilet(input: $input) {
      id
    }
  }
`);

export type Pilet = ResultOf<typeof piletFields>;
export type Version = Pilet['versions'][number];
export type ReleaseInput = VariablesOf<typeof releaseDocument>['input'];

export async function listPilets(
  variables: VariablesOf<typeof listDocument>,
): Promise<List<Pilet>> {
  return (await request(listDocument, variables)).pilets;
}

export function piletQuery(id: string): EntityQuery<Pilet> {
  return {
    queryKey: ['pilets', id],
    queryFn: async () => (await request(piletDocument, { id })).pilet,
  };
}

/** Also after a refusal, which may mean that someone else has changed the pilet. */
async function change(step: Promise<unknown>): Promise<void> {
  await step.finally(() => queryClient.invalidateQueries({ queryKey: ['pilets'] }));
}

export function releasePilet(input: ReleaseInput): Promise<void> {
  return change(request(releaseDocument, { input }));
}

export function rollBackPilet(name: string, version: string): Promise<void> {
  return change(request(rollBackDocument, { name, version }));
}

export function updatePilet(input: VariablesOf<typeof updateDocument>['input']): Promise<void> {
  return change(request(updateDocument, { input }));
}

import { graphql, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import { listOf, type EntityQuery, type List } from '@waystation/ui';

const serviceFields = graphql(`
  fragment ServiceFields on Service {
    id
    key
    name
    url
    roles
    tokenIssuer
    revision
  }
`);

const servicesDocument = graphql(
  `
    query Services {
      services {
        ...ServiceFields
      }
    }
  `,
  [serviceFields],
);

const serviceDocument = graphql(
  `
    query Service($id: ID!) {
      service(id: $id) {
        ...ServiceFields
      }
    }
  `,
  [serviceFields],
);

const createDocument = graphql(`
  mutation CreateService($input: CreateServiceInput!) {
    createService(input: $input) {
      id
    }
  }
`);

const updateDocument = graphql(
  `
    mutation UpdateService($input: UpdateServiceInput!) {
      updateService(input: $input) {
        ...ServiceFields
      }
    }
  `,
  [serviceFields],
);

const deleteDocument = graphql(`
  mutation DeleteService($id: ID!) {
    deleteService(id: $id)
  }
`);

const replaceKeyDocument = graphql(`
  mutation ReplaceSigningKey {
    replaceSigningKey
  }
`);

export type Service = ResultOf<typeof serviceFields>;

export async function listServices(page: {
  offset: number;
  limit: number;
}): Promise<List<Service>> {
  return listOf((await request(servicesDocument)).services, page);
}

export function serviceQuery(id: string): EntityQuery<Service> {
  return {
    queryKey: ['services', id],
    queryFn: async () => (await request(serviceDocument, { id })).service,
  };
}

export async function createService(
  input: VariablesOf<typeof createDocument>['input'],
): Promise<{ id: string }> {
  return (await request(createDocument, { input })).createService;
}

export async function updateService(
  input: VariablesOf<typeof updateDocument>['input'],
): Promise<Service> {
  return (await request(updateDocument, { input })).updateService;
}

export async function deleteService(id: string): Promise<void> {
  await request(deleteDocument, { id });
}

export async function replaceSigningKey(): Promise<void> {
  await request(replaceKeyDocument);
}

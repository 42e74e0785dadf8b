import { queryOptions } from '@tanstack/react-query';
import type { CmsSite } from '@waystation/content';
import {
  graphql,
  queryClient,
  request,
  type ResultOf,
  type WorkflowSubject,
} from '@waystation/portal';
import type { Saved } from '@waystation/ui';

const overview = graphql(`
  fragment DesignOverview on Design {
    id
    revision
    cmsSite
    files {
      path
      size
      hash
      status
    }
    changes {
      path
      status
    }
    problems {
      file
      line
      severity
      message
    }
  }
`);

const designDocument = graphql(
  `
    query Design {
      design {
        ...DesignOverview
      }
    }
  `,
  [overview],
);

const fileDocument = graphql(`
  query DesignFile($path: String!) {
    design {
      revision
      file(path: $path) {
        text
      }
    }
  }
`);

const saveDocument = graphql(
  `
    mutation SaveDesignFile($path: String!, $text: String!, $baseRevision: Int!) {
      saveDesignFile(path: $path, text: $text, baseRevision: $baseRevision) {
        ...DesignOverview
        file(path: $path) {
          text
        }
      }
    }
  `,
  [overview],
);

const uploadDocument = graphql(`
  mutation UploadDesignFile($path: String!, $base64: String!, $baseRevision: Int!) {
    uploadDesignFile(path: $path, base64: $base64, baseRevision: $baseRevision) {
      revision
    }
  }
`);

const renameDocument = graphql(`
  mutation RenameDesignFile($from: String!, $to: String!) {
    renameDesignFile(from: $from, to: $to) {
      revision
    }
  }
`);

const deleteDocument = graphql(`
  mutation DeleteDesignFile($path: String!, $baseRevision: Int!) {
    deleteDesignFile(path: $path, baseRevision: $baseRevision) {
      revision
    }
  }
`);

export type Design = Omit<ResultOf<typeof overview>, 'cmsSite'> & { cmsSite: CmsSite | null };
export type DesignFile = Design['files'][number];
export type FileChange = Design['changes'][number];
export type Problem = Design['problems'][number];

/** The text is null when there is no such file. */
export type SavedFile = Saved<{ text: string | null }>;

export const designQuery = queryOptions({
  queryKey: ['design', 'overview'],
  queryFn: async () => (await request(designDocument)).design as Design,
});

export function fileQuery(path: string): { queryKey: string[]; queryFn: () => Promise<SavedFile> } {
  return {
    queryKey: ['design', 'file', path],
    async queryFn() {
      const { revision, file } = (await request(fileDocument, { path })).design;
      return { revision, values: { text: file?.text ?? null } };
    },
  };
}

export function subjectOf({ id }: Design): WorkflowSubject {
  return { type: 'design', id, title: 'Design' };
}

export function errorsIn(problems: readonly Problem[]): Problem[] {
  return problems.filter(({ severity }) => severity === 'ERROR');
}

export function refreshDesign(): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ['design'] });
}

export async function saveFile(
  path: string,
  text: string,
  baseRevision: number,
): Promise<SavedFile> {
  const { file, ...design } = (await request(saveDocument, { path, text, baseRevision }))
    .saveDesignFile;
  const saved = { revision: design.revision, values: { text: file?.text ?? null } };
  // A read that began before this answer must not land on top of it.
  await queryClient.cancelQueries({ queryKey: designQuery.queryKey });
  await queryClient.cancelQueries({ queryKey: fileQuery(path).queryKey });
  queryClient.setQueryData(fileQuery(path).queryKey, saved);
  queryClient.setQueryData(designQuery.queryKey, (known) =>
    known && known.revision > design.revision ? known : (design as Design),
  );
  return saved;
}

export async function uploadFile(
  path: string,
  base64: string,
  baseRevision: number,
): Promise<void> {
  await request(uploadDocument, { path, base64, baseRevision });
}

export async function renameFile(from: string, to: string): Promise<void> {
  await request(renameDocument, { from, to });
}

export async function deleteFile(path: string, baseRevision: number): Promise<void> {
  await request(deleteDocument, { path, baseRevision });
}

import {
  queryClient,
  request,
  subjectInput,
  type SubjectKey,
  type TadaDocumentNode,
} from '@waystation/portal';

/**
 * Sends a step of the workflow. It may change anything that the station shows of its subject, and so
 * may whatever made it fail.
 */
export async function takeStep<Variables>(
  document: TadaDocumentNode<unknown, Variables>,
  variables: NoInfer<Variables> & { subject: SubjectKey },
): Promise<void> {
  try {
    await request(document as TadaDocumentNode<unknown, object>, {
      ...variables,
      subject: subjectInput(variables.subject),
    });
  } finally {
    await queryClient.invalidateQueries();
  }
}

import { useQuery } from '@tanstack/react-query';
import { graphql, type ResultOf } from '../graphql';
import { queryClient } from '../queryClient';
import { request } from '../request';

const statusDocument = graphql(`
  query WorkflowStatus($subject: SubjectInput!) {
    workflow(subject: $subject) {
      steps
      isLive
      hasChanges
      sitesRequiringApproval
      submission {
        id
        state
        isOutdated
        comment
        submittedBy
        submittedAt
        reason
        decidedBy
        decidedAt
      }
      checkOut {
        holderName
        isOwn
        since
      }
      schedules {
        step
        dueAt
        version
        scheduledBy
        failure
      }
    }
  }
`);

/** Something that has versions and is published: a page in one locale, a document or the design. */
export interface SubjectKey {
  /** `page`, `document` or `design`. */
  type: string;
  id: string;
  /** A page's. Without it, the source locale. */
  locale?: string;
}

export interface WorkflowSubject extends SubjectKey {
  title: string;
}

/** Where a subject stands. `steps` are what the viewer can do with it now. */
export type Workflow = ResultOf<typeof statusDocument>['workflow'];

export type WorkflowStep = Workflow['steps'][number];

/** A subject as GraphQL's `SubjectInput`. */
export function subjectInput({ type, id, locale }: SubjectKey): SubjectKey {
  return { type, id, locale };
}

export function workflowQuery(key: SubjectKey): {
  queryKey: unknown[];
  queryFn: () => Promise<Workflow>;
} {
  const subject = subjectInput(key);
  return {
    queryKey: ['workflow', subject.id, subject],
    queryFn: async () => (await request(statusDocument, { subject })).workflow,
  };
}

export function refreshWorkflow(id: string): Promise<void> {
  return queryClient.invalidateQueries({ queryKey: ['workflow', id] });
}

/**
 * Where a subject stands, kept current as others work. It is `undefined` while it loads.
 *
 * @example const isCheckedOut = Boolean(useWorkflow({ type: 'document', id })?.checkOut);
 */
export function useWorkflow(subject: SubjectKey): Workflow | undefined {
  return useQuery(workflowQuery(subject)).data;
}

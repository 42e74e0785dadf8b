import { usePermission } from '../viewer';
import { useWorkflow, type SubjectKey } from './workflowQuery';

/**
 * Whether the viewer can change a subject now, which a check-out or an access rule may prevent.
 * Until the server has said, it goes by `permission`, so that typing can start at once.
 *
 * @example const canEdit = useCanEdit({ type: 'document', id }, 'documents.edit');
 */
export function useCanEdit(subject: SubjectKey, permission: string): boolean {
  const isPermitted = usePermission(permission);
  return useWorkflow(subject)?.steps.includes('EDIT') ?? isPermitted;
}

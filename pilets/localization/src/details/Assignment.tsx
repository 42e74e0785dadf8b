import { useQuery } from '@tanstack/react-query';
import { usePermissionOn } from '@waystation/portal';
import { Button, counted } from '@waystation/ui';
import { UserRound, UserRoundPlus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { listLocalizations } from '../explorers/localizationsApi';
import { AssignDialog } from '../work/AssignDialog';
import { Assignee } from '../work/Assignee';
import type { Target } from './detailsApi';

/** How much work this is, and who has it. */
export function Assignment({ target: { input, locale } }: { target: Target }): ReactNode {
  const filter = { ...input, locale };
  const { data } = useQuery({
    queryKey: ['localization', 'list', 'one', filter],
    queryFn: () => listLocalizations({ filter }),
  });
  const canAssign = usePermissionOn({ id: input.entityId, locale }, 'localization.assign');
  const [isOpen, setOpen] = useState(false);
  const row = data?.items[0];
  if (!row) return null;

  const { id, entityTitle, assignment, wordCount } = row;
  return (
    <>
      <span>·</span>
      <span>{counted(wordCount, 'word')}</span>
      {assignment && !canAssign && <span>·</span>}
      {canAssign ? (
        <Button
          size="small"
          variant="quiet"
          icon={assignment ? <UserRound /> : <UserRoundPlus />}
          onPress={() => setOpen(true)}
        >
          {assignment ? <Assignee {...row} /> : 'Assign'}
        </Button>
      ) : (
        <Assignee {...row} />
      )}
      {isOpen && (
        <AssignDialog
          title={`Assign “${entityTitle}”`}
          selection={{ ids: [id] }}
          present={assignment}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}

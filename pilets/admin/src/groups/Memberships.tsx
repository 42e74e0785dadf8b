import {
  ComboBoxInput,
  errorMessage,
  IconButton,
  notify,
  Stack,
  type Option,
} from '@waystation/ui';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Row, Rows } from '../Rows';
import { addMember, removeMember, type Membership } from './groupsApi';

interface MembershipsProps {
  label: string;
  addLabel: string;
  /** The members of a group, or the groups of a user. */
  entries: readonly { id: string; name: string; note: string; path: string }[];
  search: (text: string) => Promise<Option[]>;
  membershipOf: (id: string) => Membership;
}

function report(error: unknown): void {
  notify({ title: 'The group has not changed', message: errorMessage(error), tone: 'danger' });
}

/** One side of who is in which group. Each change is made at once. */
export function Memberships({
  label,
  addLabel,
  entries,
  search,
  membershipOf,
}: MembershipsProps): ReactNode {
  const isNew = ({ value }: Option): boolean => !entries.some(({ id }) => id === value);
  return (
    <Stack gap={3}>
      {entries.length > 0 && (
        <Rows label={label}>
          {entries.map(({ id, name, note, path }) => (
            <Row
              key={id}
              title={
                <Link to={path} dir="auto">
                  {name}
                </Link>
              }
              note={note}
            >
              <IconButton
                label={`Remove ${name}`}
                icon={<X />}
                size="small"
                onPress={() => removeMember(membershipOf(id)).catch(report)}
              />
            </Row>
          ))}
        </Rows>
      )}
      <ComboBoxInput
        label={addLabel}
        placeholder={`${addLabel}…`}
        isLabelHidden
        value={null}
        search={async (text) => (await search(text)).filter(isNew)}
        onChange={(option) => option && addMember(membershipOf(option.value)).catch(report)}
      />
    </Stack>
  );
}

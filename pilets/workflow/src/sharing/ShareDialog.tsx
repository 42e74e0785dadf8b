import { useQuery } from '@tanstack/react-query';
import { formatMoment, type WorkflowSubject } from '@waystation/portal';
import {
  ActionButton,
  Button,
  CopyInput,
  counted,
  Dialog,
  errorMessage,
  Muted,
  Notice,
  SelectInput,
} from '@waystation/ui';
import { Link2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { nameOf } from '../nameOf';
import styles from './sharing.module.css';
import { createLink, linksQuery, revokeLink, type ShareLink } from './sharingApi';

const lifetimes = [1, 7, 30, 90].map((days) => ({
  value: String(days),
  label: counted(days, 'day'),
}));

function LinkRow({ id, url, createdBy, expiresAt }: ShareLink): ReactNode {
  return (
    <li className={styles.row}>
      <CopyInput label={`By ${createdBy}, until ${formatMoment(expiresAt)}`} value={url} />
      <ActionButton
        label="Revoke"
        tone="danger"
        unsavedWork="ignore"
        onAction={() => revokeLink(id)}
        doneMessage="The link no longer works"
      />
    </li>
  );
}

export function ShareDialog({
  subject,
  onClose,
}: {
  subject: WorkflowSubject;
  onClose: () => void;
}): ReactNode {
  const { data: links = [], error } = useQuery(linksQuery(subject));
  const [days, setDays] = useState<string | null>('7');
  return (
    <Dialog
      title={`Share ${nameOf(subject)}`}
      size="wide"
      onClose={onClose}
      footer={<Button onPress={onClose}>Done</Button>}
    >
      <Muted>
        Anyone who has a link sees this draft without signing in, with all your later edits.
      </Muted>
      <div className={styles.row}>
        <SelectInput label="A new link lasts" options={lifetimes} value={days} onChange={setDays} />
        <ActionButton
          label="Create link"
          icon={<Link2 />}
          isPrimary
          onAction={() => createLink(subject, Number(days))}
        />
      </div>
      {error && <Notice tone="danger">{errorMessage(error)}</Notice>}
      {links.length > 0 && (
        <ul className={styles.links} aria-label="Links">
          {links.map((link) => (
            <LinkRow key={link.id} {...link} />
          ))}
        </ul>
      )}
    </Dialog>
  );
}

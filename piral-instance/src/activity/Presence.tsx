import { useQuery } from '@tanstack/react-query';
import { openSubject, type PresenceSubject } from '@waystation/portal/shell';
import { useStore } from '@waystation/ui';
import { useEffect, useState, type ReactNode } from 'react';
import { requestJson } from '../requestJson';
import styles from './presence.module.css';

interface Person {
  id: string;
  name: string;
  places: string[];
}

const heartbeatMs = 30_000;
const maxAvatars = 4;

const names = new Intl.ListFormat('en');

function describe({ name, places }: Person): string {
  return places.length > 0 ? `${name} (${places.join(', ')})` : name;
}

/** `crypto.randomUUID` needs TLS. */
function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

function Visit({ subject }: { subject: PresenceSubject }): ReactNode {
  const [path] = useState(() => `/api/v1/presence/${randomId()}`);
  const { data: people = [] } = useQuery({
    queryKey: ['presence', path],
    queryFn: async () => (await requestJson<{ others: Person[] }>('POST', path, subject)).others,
    refetchInterval: heartbeatMs,
    refetchIntervalInBackground: true,
    gcTime: 0,
  });

  useEffect(() => {
    // When this does not arrive, the server notices the silence.
    const leave = (): void =>
      void fetch(path, { method: 'DELETE', keepalive: true }).catch(() => undefined);
    window.addEventListener('pagehide', leave);
    return () => {
      window.removeEventListener('pagehide', leave);
      leave();
    };
  }, [path]);

  const text = `Also here: ${names.format(people.map(describe))}`;
  return (
    <div className={styles.presence} aria-live="polite">
      {people.length > 0 && (
        <>
          <span className={styles.names} title={text}>
            {text}
          </span>
          {people.slice(0, maxAvatars).map(({ id, name }) => (
            <span key={id} className={styles.avatar} data-initial={[...name][0]} aria-hidden />
          ))}
        </>
      )}
    </div>
  );
}

/** Who else has open what the station names with `usePresence`. */
export function Presence(): ReactNode {
  const subject = useStore(openSubject);
  return subject && <Visit key={JSON.stringify(subject)} subject={subject} />;
}

import { useQuery } from '@tanstack/react-query';
import { graphql, request, useResolveLink } from '@waystation/portal';
import type { ResultOf } from '@waystation/portal';
import {
  Badge,
  Button,
  DueTime,
  errorMessage,
  Muted,
  Notice,
  RelativeTime,
  Section,
} from '@waystation/ui';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import styles from './myWork.module.css';

const myWorkDocument = graphql(`
  query MyWork {
    myWork {
      title
      totalCount
      link {
        station
        segments
      }
      items {
        title
        detail
        at
        dueAt
        link {
          station
          segments
        }
      }
    }
  }
`);

type WorkSection = ResultOf<typeof myWorkDocument>['myWork'][number];

const firstShown = 5;

function WorkCard({ title, totalCount, link, items }: WorkSection): ReactNode {
  const resolveLink = useResolveLink();
  const [isOpen, setOpen] = useState(false);
  const shown = isOpen ? items : items.slice(0, firstShown);
  const allPath = resolveLink(link);

  return (
    <section className={styles.card} aria-label={title}>
      <header>
        <h3>{title}</h3>
        <Badge>{totalCount.toLocaleString('en')}</Badge>
        {allPath && <Link to={allPath}>See all</Link>}
      </header>
      <ul>
        {shown.map((item, index) => {
          const path = resolveLink(item.link);
          return (
            <li key={index}>
              {path ? (
                <Link to={path} dir="auto">
                  {item.title}
                </Link>
              ) : (
                <span dir="auto">{item.title}</span>
              )}
              {item.at && <RelativeTime value={item.at} />}
              {item.dueAt && <DueTime value={item.dueAt} />}
              {item.detail && <bdi>{item.detail}</bdi>}
            </li>
          );
        })}
      </ul>
      {shown.length < items.length && (
        <Button variant="quiet" size="small" onPress={() => setOpen(true)}>
          Show {items.length - shown.length} more
        </Button>
      )}
    </section>
  );
}

export function MyWork(): ReactNode {
  const { data, error, refetch } = useQuery({
    queryKey: ['my-work'],
    queryFn: async () => (await request(myWorkDocument)).myWork,
    meta: { follows: 'everything' },
  });

  function content(): ReactNode {
    if (data?.length === 0) return <Muted>Nothing is waiting for you.</Muted>;
    if (data) {
      return (
        <div className={styles.cards}>
          {data.map((section) => (
            <WorkCard key={section.title} {...section} />
          ))}
        </div>
      );
    }
    if (!error) return <Muted>Loading…</Muted>;
    return (
      <Notice tone="warning" action={<Button onPress={() => void refetch()}>Try again</Button>}>
        {errorMessage(error)}
      </Notice>
    );
  }

  return <Section title="My work">{content()}</Section>;
}

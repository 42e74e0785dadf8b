import { useQuery } from '@tanstack/react-query';
import { hasPermissions, useResolveRoute, useViewer } from '@waystation/portal';
import { Badge, LinkButton, Muted, Notice, Section } from '@waystation/ui';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import styles from './details.module.css';
import { sitesQuery } from '../pagesApi';
import { useObstacle } from './useObstacle';
import type { VariationProps } from './VariationDetails';

/** Where visitors find the page, or else why they cannot. */
export function Placements({ page, variation }: VariationProps): ReactNode {
  const resolveRoute = useResolveRoute();
  const viewer = useViewer();
  const { data: sites = [] } = useQuery(sitesQuery);
  const homes = sites.filter(({ homePage }) => homePage?.id === page.id);
  const obstacle = useObstacle(page, variation);
  const remedy = obstacle?.remedy;
  const remedyPath =
    remedy &&
    hasPermissions(viewer, [remedy.permission]) &&
    resolveRoute(remedy.station, remedy.id);
  const isPlaced = homes.length + page.placements.length > 0;

  return (
    <Section title="In the navigation">
      {isPlaced && (
        <ul className={styles.placements}>
          {homes.map(({ id, name }) => (
            <li key={id}>
              <span>
                Home page of <bdi>{name}</bdi>
              </span>
            </li>
          ))}
          {page.placements.map(({ nodeId, label, siteName, isLive }) => {
            const path = resolveRoute('node-details', nodeId);
            const place = (
              <>
                <bdi>{siteName}</bdi> › <bdi>{label}</bdi>
              </>
            );
            return (
              <li key={nodeId}>
                {path ? <Link to={path}>{place}</Link> : <span>{place}</span>}
                {!isLive && <Badge>Not live</Badge>}
              </li>
            );
          })}
        </ul>
      )}
      {obstacle && (
        <Notice tone="warning" title="Visitors cannot reach it">
          {obstacle.message}
        </Notice>
      )}
      {remedyPath && <LinkButton href={remedyPath}>{remedy.label}</LinkButton>}
      {!isPlaced && !obstacle && <Muted>In no menu</Muted>}
    </Section>
  );
}

import { useQuery } from '@tanstack/react-query';
import { request, useResolveRoute } from '@waystation/portal';
import { Badge, LinkButton, Muted, Section } from '@waystation/ui';
import type { ReactNode } from 'react';
import styles from './firstSteps.module.css';
import { isLive, progressDocument, stepsToLive } from './stepsToLive';

/** Leads the first user of an installation to a live page, and then goes. */
export function FirstSteps(): ReactNode {
  const resolveRoute = useResolveRoute();
  const { data, isFetchedAfterMount } = useQuery({
    queryKey: ['first-steps'],
    queryFn: () => request(progressDocument),
    // Once a page is live, the question is not asked again until the portal is reloaded.
    staleTime: ({ state }) => (state.data && isLive(state.data) ? 'static' : 0),
    gcTime: Infinity,
  });
  // The steps are taken in other stations, so an earlier answer would show one too few.
  const steps = data && isFetchedAfterMount ? stepsToLive(data, resolveRoute) : [];
  const next = steps.find(({ isDone }) => !isDone);
  if (!next) return null;

  return (
    <Section title="Your first live page">
      <ol className={styles.steps}>
        {steps.map((step) => (
          <li key={step.title} aria-current={step === next ? 'step' : undefined}>
            <span>
              <strong>{step.title}</strong> <Muted>{step.help}</Muted>
            </span>
            {step.isDone && <Badge tone="success">Done</Badge>}
            {step === next && step.action?.path && (
              <LinkButton variant="primary" href={step.action.path}>
                {step.action.label}
              </LinkButton>
            )}
          </li>
        ))}
      </ol>
    </Section>
  );
}

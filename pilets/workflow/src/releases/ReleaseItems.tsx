import { useQuery } from '@tanstack/react-query';
import {
  Button,
  errorMessage,
  Menu,
  Muted,
  Notice,
  Section,
  type Action,
  type Optional,
} from '@waystation/ui';
import { Eye, EyeOff, Plus, Send, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { addableTypes, AddItemDialog, type AddableType } from './AddItemDialog';
import { ItemList } from './ItemList';
import { previewPath } from './paths';
import { addToRelease, removeFromRelease } from './releasesApi';
import { reviewQuery, type Item } from './reviewApi';

export function canBePreviewed({ type, step, link }: Item): boolean {
  return (type === 'page' || type === 'navigation') && step === 'PUBLISH' && link !== null;
}

export function ReleaseItems({ id, canChange }: { id: string; canChange: boolean }): ReactNode {
  const { data: review, error, refetch } = useQuery(reviewQuery(id));
  const [adding, setAdding] = useState<AddableType>();

  function actionsOf(item: Item): Optional<Action>[] {
    const { type, subjectId, locale, step, link } = item;
    const isLeaving = step === 'UNPUBLISH';
    return [
      canBePreviewed(item) && { label: 'Preview', icon: <Eye />, href: previewPath(id, item) },
      canChange &&
        link &&
        type !== 'navigation' && {
          label: isLeaving ? 'Publish instead' : 'Unpublish instead',
          icon: isLeaving ? <Send /> : <EyeOff />,
          onAction: () =>
            addToRelease({
              id,
              subjects: [{ type, id: subjectId, locale }],
              step: isLeaving ? 'PUBLISH' : 'UNPUBLISH',
            }),
        },
      canChange && {
        label: 'Remove from release',
        icon: <X />,
        onAction: () => removeFromRelease(id, [item.id]),
      },
    ];
  }

  const addMenu = (
    <Menu
      label="Add"
      trigger={
        <Button size="small" icon={<Plus />}>
          Add
        </Button>
      }
      actions={addableTypes.map((addable) => ({
        label: addable.label,
        onAction: () => setAdding(addable),
      }))}
    />
  );

  return (
    <>
      <Section title="Contents" action={canChange && addMenu}>
        {error && (
          <Notice tone="warning" action={<Button onPress={() => void refetch()}>Try again</Button>}>
            {errorMessage(error)}
          </Notice>
        )}
        {!review && !error && <Muted>Checking each item…</Muted>}
        {review?.hasHiddenItems && (
          <Notice tone="neutral">
            It also holds things that you may not see, so someone else has to publish it.
          </Notice>
        )}
        {review?.items.length === 0 && !review.hasHiddenItems && (
          <Muted>
            Nothing yet. Add pages, documents and navigation here, or with “Add to release” where
            you edit them.
          </Muted>
        )}
        {review && review.items.length > 0 && (
          <ItemList releaseId={id} items={review.items} actions={actionsOf} />
        )}
      </Section>
      {adding && <AddItemDialog releaseId={id} {...adding} onClose={() => setAdding(undefined)} />}
    </>
  );
}

import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactNode } from 'react';
import { PublishBadge } from '../controls/PublishBadge';
import { EmptyState } from '../states/states';
import { Outline, type TreeItem } from './Outline';
import { Tree } from './Tree';

export default { title: 'Tree' } satisfies Meta;

const sample: TreeItem[] = [
  { id: 'products', parentId: null, label: 'Products' },
  { id: 'chairs', parentId: 'products', label: 'Chairs' },
  { id: 'tables', parentId: 'products', label: 'Tables' },
  { id: 'about', parentId: null, label: 'About us' },
];

const large: TreeItem[] = Array.from({ length: 10_000 }, (_, index) => ({
  id: String(index),
  parentId: index < 20 ? null : String(Math.floor(index / 20) - 1),
  label: `Item ${index + 1}`,
}));

function Sample({
  items = sample,
  isMovable,
  matches,
}: {
  matches?: ReadonlySet<string>;
  items?: TreeItem[];
  isMovable?: boolean;
}): ReactNode {
  const [outline, setOutline] = useState(() => new Outline(items));
  const [selectedId, select] = useState('chairs');
  return (
    <div style={{ display: 'flex', width: 420, height: 240 }}>
      <Tree
        label="Navigation"
        outline={outline}
        selectedId={selectedId}
        onSelect={select}
        matches={matches}
        empty={<EmptyState title="No nodes yet" />}
        onMove={
          isMovable
            ? (id, place) => setOutline(new Outline(outline.afterMove(id, place)))
            : undefined
        }
        trailing={({ id }) => <PublishBadge status={id === 'tables' ? 'DRAFT' : 'LIVE'} />}
      />
    </div>
  );
}

export const Movable: StoryObj = { render: () => <Sample isMovable /> };
export const Large: StoryObj = { render: () => <Sample items={large} isMovable /> };
export const ReadOnly: StoryObj = { render: () => <Sample /> };
export const Narrowed: StoryObj = { render: () => <Sample matches={new Set(['tables'])} /> };
export const Empty: StoryObj = { render: () => <Sample items={[]} /> };

const hardLabels: TreeItem[] = [
  {
    id: 'forms',
    parentId: null,
    label: 'Fahrgastrechteentschädigungsantragsformulare für Vielfahrende',
  },
  { id: 'fares', parentId: 'forms', label: 'أسعار الشتاء' },
];

export const LongAndRightToLeft: StoryObj = { render: () => <Sample items={hardLabels} /> };

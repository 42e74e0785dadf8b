import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ReactNode } from 'react';
import { PublishBadge } from '../controls/PublishBadge';
import { Outline, type TreeItem } from './Outline';
import { Tree } from './Tree';

export default { title: 'Tree' } satisfies Meta;

const sample: TreeItem[] = [
  { id: 'products', parentId: null, label: 'Products' },
  { id: 'chairs', parentId: 'products', label: 'Chairs' },
  { id: 'tables', parentId: 'products', label: 'Tables' },
  { id: 'about', parentId: null, label: 'About us' },
];

function Sample({ isMovable }: { isMovable?: boolean }): ReactNode {
  const [items, setItems] = useState(sample);
  const [selectedId, select] = useState('chairs');
  return (
    <div style={{ display: 'flex', width: 420, height: 240 }}>
      <Tree
        label="Navigation"
        items={items}
        selectedId={selectedId}
        onSelect={select}
        onMove={
          isMovable ? (id, place) => setItems(new Outline(items).afterMove(id, place)) : undefined
        }
        trailing={({ id }) => <PublishBadge status={id === 'tables' ? 'DRAFT' : 'LIVE'} />}
      />
    </div>
  );
}

export const Movable: StoryObj = { render: () => <Sample isMovable /> };
export const ReadOnly: StoryObj = { render: () => <Sample /> };

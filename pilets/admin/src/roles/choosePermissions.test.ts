import { expect, test } from 'vitest';
import { choosePermissions } from './choosePermissions';

const all = [
  { key: 'tree', needs: ['read'] },
  { key: 'read', needs: ['tree'] },
  { key: 'edit', needs: ['read'] },
  { key: 'audit', needs: [] },
];

test('ticking a permission ticks all that it needs', () => {
  expect(choosePermissions(all, ['audit'], ['audit', 'edit'])).toEqual([
    'tree',
    'read',
    'edit',
    'audit',
  ]);
});

test('clearing one clears all that needs it, also where two need each other', () => {
  const before = ['tree', 'read', 'edit', 'audit'];
  expect(choosePermissions(all, before, ['read', 'edit', 'audit'])).toEqual(['audit']);
  expect(choosePermissions(all, before, ['tree', 'read', 'audit'])).toEqual([
    'tree',
    'read',
    'audit',
  ]);
});

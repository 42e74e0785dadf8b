import { definePlugin } from '../../platform/plugin';
import { addRelationSchema } from './graphql';
import { migrations } from './migrations';
import { relationLines, relationTypeLines } from './relationLines';

export const relations = definePlugin({
  name: 'relations',
  migrations,
  permissions: {
    'relations.manage': { title: 'Manage relation types', roles: [], needs: ['pages.read'] },
  },
  topics: { relations: 'pages.read' },
  bundleKinds: [relationTypeLines, relationLines],
  graphql: addRelationSchema,
  auditPhrases: {
    'pages.relate': 'added a relation to',
    'pages.unrelate': 'removed a relation from',
    'relations.save-type': 'saved the relation type',
    'relations.delete-type': 'deleted the relation type',
  },
});

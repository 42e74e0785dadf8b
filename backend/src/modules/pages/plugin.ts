import { definePlugin } from '../../platform/plugin';
import { addPageSchema } from './graphql/pageSchema';
import { pageLines } from './import/pageLines';
import { localizablePages } from './localizablePages';
import { migrations } from './migrations';

export const pages = definePlugin({
  name: 'pages',
  migrations,
  permissions: {
    'pages.read': ['editor', 'approver', 'translator', 'translation-reviewer'],
    'pages.edit': ['editor'],
    'pages.publish': ['editor', 'approver'],
  },
  localizable: [localizablePages],
  bundleKinds: [pageLines],
  graphql: addPageSchema,
});

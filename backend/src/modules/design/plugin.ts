import { definePlugin } from '../../platform/plugin';
import { installStarter } from './installStarter';
import { migrations } from './migrations';

export const design = definePlugin({
  name: 'design',
  migrations,
  permissions: { 'design.publish': [] },
  prepare: installStarter,
});

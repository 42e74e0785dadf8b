import { definePlugin } from '../../platform/plugin';
import { migrations } from './migrations';

export const workflow = definePlugin({ name: 'workflow', migrations });

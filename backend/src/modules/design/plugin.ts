import { definePlugin } from '../../platform/plugin';
import { migrations } from './migrations';

export const design = definePlugin({ name: 'design', migrations });

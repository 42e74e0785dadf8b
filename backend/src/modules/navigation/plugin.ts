import { definePlugin } from '../../platform/plugin';
import { migrations } from './migrations';

export const navigation = definePlugin({ name: 'navigation', migrations });

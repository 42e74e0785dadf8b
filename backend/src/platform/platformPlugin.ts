import { migrations } from './migrations';
import { definePlugin } from './plugin';

export const platform = definePlugin({ name: 'platform', migrations });

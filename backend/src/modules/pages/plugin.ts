import { definePlugin } from '../../platform/plugin';
import { migrations } from './migrations';

export const pages = definePlugin({ name: 'pages', migrations });

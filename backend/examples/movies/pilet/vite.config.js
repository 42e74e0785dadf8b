export { default } from '../../../../scripts/viteConfig.js';

export { default } from '@waystation/shell/vite';

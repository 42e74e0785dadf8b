export { completeJsdom } from './completeJsdom';

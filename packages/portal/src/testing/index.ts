export { completeJsdom } from './completeJsdom';
export type { Resolver, ServiceHandler } from './fakeBackend';
export * from './startTestPortal';

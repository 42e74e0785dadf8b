export * from './designPaths';
export { cmsSiteFile, describeProblem, isError, type DesignProblem } from './designProblem';
export { inspectCmsSite, type Inspection } from './inspectCmsSite';
export type { Mention } from './Reading';

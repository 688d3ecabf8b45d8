export { loadLintInputs } from './inputs';
export { lintProject } from './lint';
export type { Problem } from './problem';
export type { Severity } from './rule';

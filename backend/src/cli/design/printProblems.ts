import { describeProblem, isError, type DesignProblem } from '@waystation/content';
import { counted } from '../../platform/messages';

/** Prints one line each, and gives their count in words. */
export function printProblems(problems: readonly DesignProblem[]): string {
  for (const problem of problems) console.error(describeProblem(problem));
  const errors = problems.filter(isError).length;
  return `${counted(errors, 'error')}, ${counted(problems.length - errors, 'warning')}`;
}

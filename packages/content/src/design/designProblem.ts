export const cmsSiteFile = 'CmsSite.xml';

export interface DesignProblem {
  file: string;
  /** Counted from 1. */
  line: number;
  /** An error keeps a design from being published, and a warning does not. */
  severity: 'error' | 'warning';
  message: string;
}

export function isError({ severity }: DesignProblem): boolean {
  return severity === 'error';
}

/** In the form that terminals and editors turn into a link. */
export function describeProblem({ file, line, severity, message }: DesignProblem): string {
  return `${file}:${line}: ${severity}: ${message}`;
}

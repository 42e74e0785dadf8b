import type { DesignProblem } from '@waystation/content';
import { LiquidError, type LiquidErrors } from 'liquidjs';

const wordings: [RegExp, string][] = [
  [/^template render limit exceeded/, 'it ran for longer than a template may'],
  [/^memory alloc limit exceeded/, 'it needed more memory than a template may have'],
  [/^output limit exceeded/, 'it wrote more than a template may'],
  [
    /^Maximum call stack size exceeded/,
    'templates are nested too deeply, or include each other without end',
  ],
  [/^ENOENT: Failed to lookup (".*") in .*/, 'there is no template $1'],
];

/** Whether a template was stopped for what it costs, as opposed to a mistake in one expression. */
export function isOverLimit(error: unknown): boolean {
  return (
    LiquidError.is(error) && /^([\w ]+ limit|Maximum call stack size) exceeded/.test(error.message)
  );
}

/** What Liquid threw, with files and lines. `file` stands in where it names none. */
export function liquidProblems(error: unknown, file: string): DesignProblem[] {
  if (!LiquidError.is(error)) throw error;
  const { errors } = error as Partial<LiquidErrors>;
  if (errors) return errors.flatMap((one) => liquidProblems(one, file));
  const cause = wordings.reduce(
    (text, [pattern, wording]) => text.replace(pattern, wording),
    error.message.replace(/(, file:.*)?, line:\d+, col:\d+$/, '').replace(/\s+/g, ' '),
  );
  const [line = 1] = error.token.getPosition();
  return [
    { file: error.token.file ?? file, line, severity: 'error', message: `Liquid: ${cause}.` },
  ];
}

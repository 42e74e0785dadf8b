import { graphql, request, type PiletApi } from '@waystation/portal';
import { errorMessage } from '@waystation/ui';

export type FailureKind = 'DOWNLOAD' | 'SETUP' | 'TIMEOUT' | 'RENDER' | 'CONFLICT';

/** Why a pilet did not start. */
export class StartFailure extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
  ) {
    super(message);
  }
}

const reportMutation = graphql(`
  mutation ReportPiletFailure($input: ReportPiletFailureInput!) {
    reportPiletFailure(input: $input)
  }
`);

const reported = new Set<string>();

/** Tells the server once for each kind. A pilet that is being developed is not from its feed. */
export function reportFailure(
  { name, version, link }: Pick<PiletApi['meta'], 'name' | 'version' | 'link'>,
  kind: FailureKind,
  error: unknown,
): void {
  const key = `${link} ${kind}`;
  if (reported.has(key) || !link?.includes('/api/v1/pilet/')) return;
  reported.add(key);
  const message = errorMessage(error).slice(0, 500).replaceAll('\0', '').toWellFormed();
  request(reportMutation, { input: { name, version, kind, message } }).catch(() =>
    reported.delete(key),
  );
}

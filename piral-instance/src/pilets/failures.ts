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

/** By the metadata that each start of a pilet has, so a version that is released again is judged again. */
const reported = new WeakMap<object, Set<FailureKind>>();

/** Tells the server once for each kind. A pilet that is being developed is not from its feed. */
export function reportFailure(
  meta: Pick<PiletApi['meta'], 'name' | 'version' | 'link'>,
  kind: FailureKind,
  error: unknown,
): void {
  const { name, version, link } = meta;
  const kinds = reported.get(meta) ?? new Set();
  if (kinds.has(kind) || !link?.includes('/api/v1/pilet/')) return;
  reported.set(meta, kinds.add(kind));
  const message = errorMessage(error).slice(0, 500).replaceAll('\0', '').toWellFormed();
  request(reportMutation, { input: { name, version, kind, message } }).catch(() =>
    kinds.delete(kind),
  );
}

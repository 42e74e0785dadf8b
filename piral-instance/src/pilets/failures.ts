import { graphql, request, type PiletApi } from '@waystation/portal';
import { errorMessage } from '@waystation/ui';

type FailureKind = 'DOWNLOAD' | 'SETUP' | 'TIMEOUT' | 'RENDER' | 'CONFLICT';

/** A failure whose cause the shell knows. */
export class PiletFailure extends Error {
  constructor(
    readonly kind: FailureKind,
    message: string,
  ) {
    super(message);
  }
}

/** Puts SystemJS's error about a root script or a lazy chunk into words. Any other stays as it is. */
export function explained(error: unknown): unknown {
  if (!/SystemJS Error#3\b/.test(errorMessage(error))) return error;
  const message = 'Its script could not be downloaded, or is not the one that was published.';
  return new PiletFailure('DOWNLOAD', message);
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
  usualKind: FailureKind,
  cause: unknown,
): void {
  const error = explained(cause);
  const kind = error instanceof PiletFailure ? error.kind : usualKind;
  const { name, version, link } = meta;
  const kinds = reported.get(meta) ?? new Set();
  if (kinds.has(kind) || !link?.includes('/api/v1/pilet/')) return;
  reported.set(meta, kinds.add(kind));
  const message = errorMessage(error).slice(0, 500).replaceAll('\0', '').toWellFormed();
  request(reportMutation, { input: { name, version, kind, message } }).catch(() =>
    kinds.delete(kind),
  );
}

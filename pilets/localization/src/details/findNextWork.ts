import { getViewer, graphql, hasPermissions, request } from '@waystation/portal';
import type { EntityKey } from '../entityApi';
import { listLocalizations } from '../explorers/localizationsApi';
import type { Target } from './detailsApi';
import { hasWorkForViewer } from './fieldStates';

const nextDocument = graphql(`
  query NextLocalization($input: EntityInput!, $locale: String!) {
    nextLocalization(input: $input, locale: $locale) {
      serviceId
      entityType
      entityId
      locale
      assignment {
        userId
      }
    }
  }
`);

type Work = EntityKey & { locale: string };

async function findAssignedBesides(locale: string): Promise<Work | undefined> {
  const viewer = getViewer();
  const canApprove = hasPermissions(viewer, ['localization.approve']);
  const limit = 200;
  for (let offset = 0; ; offset += limit) {
    const { items, totalCount } = await listLocalizations({
      filter: { assigneeId: viewer.id, state: 'UNFINISHED' },
      sort: { by: 'DUE_AT', direction: 'ASC' },
      offset,
      limit,
    });
    const found = items.find(
      (item) => item.locale !== locale && hasWorkForViewer(item.progress, canApprove),
    );
    if (found || offset + limit >= totalCount) return found;
  }
}

/** The viewer's own work in this locale, then theirs in others, then what nobody has in this one. */
export async function findNextWork(target: Target): Promise<Work | undefined> {
  const { nextLocalization: here } = await request(nextDocument, target);
  if (here?.assignment) return here;
  return (await findAssignedBesides(target.locale)) ?? here ?? undefined;
}

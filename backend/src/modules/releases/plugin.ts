import { definePlugin } from '../../platform/plugin';
import { readingRoles } from '../identity/roles';
import { addReleaseSchema } from './graphql';
import { migrations } from './migrations';
import { editReleases, publishReleases, readReleases } from './release';
import { waitingReleases } from './waitingReleases';

export const releases = definePlugin({
  name: 'releases',
  migrations,
  permissions: {
    [readReleases]: { title: 'See releases', roles: readingRoles },
    [editReleases]: { title: 'Put releases together', roles: ['editor'], needs: [readReleases] },
    [publishReleases]: {
      title: 'Publish and roll back releases',
      roles: ['editor', 'approver'],
      needs: [readReleases],
    },
  },
  graphql: addReleaseSchema,
  workLists: [waitingReleases],
  itemKinds: [{ kind: 'release', select: 'select id, name, false from releases' }],
  auditPhrases: {
    'releases.create': 'created the release',
    'releases.update': 'edited the release',
    'releases.add': 'added to the release',
    'releases.remove': 'removed from the release',
    'releases.submit': 'submitted the release',
    'releases.approve': 'approved the release',
    'releases.reject': 'rejected the release',
    'releases.publish': 'published the release',
    'releases.roll-back': 'rolled back the release',
    'releases.delete': 'deleted the release',
  },
});

import { counted } from '../../platform/messages';

interface Version {
  version: string;
  state: string;
  failures: { kind: string; message: string; peopleCount: number }[];
}

export interface ListedPilet {
  name: string;
  isBuiltIn: boolean;
  isDisabled: boolean;
  isPinned: boolean;
  roles: string[];
  rollout: {
    userName: string | null;
    groups: { name: string }[];
    percentage: number | null;
  } | null;
  versions: Version[];
}

export const piletFields = `name isBuiltIn isDisabled isPinned roles
  rollout { userName groups { name } percentage }
  versions { version state publishedBy publishedAt failures { kind message peopleCount } }`;

function audienceOf({ rollout }: ListedPilet): string {
  if (rollout?.percentage) return `${rollout.percentage}% of people`;
  return rollout?.userName ?? (rollout?.groups.map(({ name }) => name).join(', ') || 'nobody');
}

function describeVersion(pilet: ListedPilet, { version, state, failures }: Version): string[] {
  const audiences: Record<string, string> = {
    LIVE: 'everyone',
    PARTLY_RELEASED: audienceOf(pilet),
  };
  const audience = audiences[state];
  return [
    `  ${version}  ${audience ? `released to ${audience}` : state.toLowerCase()}`,
    // Any signed-in browser wrote the message, so it gets no say over the terminal.
    ...failures.map(
      ({ kind, message, peopleCount }) =>
        `    ${kind.toLowerCase()} failure, ${counted(peopleCount, 'user')}: ${message.replace(/\p{Cc}+/gu, ' ')}`,
    ),
  ];
}

/** A line for the pilet, and one for each version that has not been replaced or withdrawn. */
export function describePilet(pilet: ListedPilet, { all = false } = {}): string {
  const flags = [
    pilet.isBuiltIn && 'built in',
    pilet.isDisabled && 'disabled',
    pilet.isPinned && 'pinned',
    pilet.roles.length > 0 && `only for ${pilet.roles.join(', ')}`,
  ].filter(Boolean);
  const shown = pilet.versions.filter(
    ({ state }) => all || !['FORMER', 'WITHDRAWN'].includes(state),
  );
  return [
    flags.length > 0 ? `${pilet.name} (${flags.join('; ')})` : pilet.name,
    ...shown.flatMap((version) => describeVersion(pilet, version)),
  ].join('\n');
}

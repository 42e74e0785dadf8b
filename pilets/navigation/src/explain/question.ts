import type { Option } from '@waystation/ui';

export interface Question {
  url: string;
  visitor: 'anonymous' | 'member' | 'user';
  group: Option | null;
  username: string;
  /** Language tags, with commas between them. */
  languages: string;
}

export function questionIn(params: URLSearchParams): Question {
  const [group, username] = [params.get('group'), params.get('user')];
  return {
    url: params.get('url') ?? '',
    visitor: username ? 'user' : group === null ? 'anonymous' : 'member',
    group: group ? { value: group, label: group } : null,
    username: username ?? '',
    languages: params.get('languages') ?? '',
  };
}

export function paramsOf({ url, visitor, group, username, languages }: Question): URLSearchParams {
  return new URLSearchParams({
    url: url.trim(),
    ...(visitor === 'member' && { group: group?.label ?? '' }),
    ...(visitor === 'user' && { user: username.trim() }),
    ...(languages.trim() && { languages: languages.trim() }),
  });
}

interface Variables {
  url: string;
  username?: string;
  groups?: string[];
  languages: string[];
}

export function variablesOf({ url, visitor, group, username, languages }: Question): Variables {
  return {
    url,
    ...(visitor === 'user' && { username }),
    ...(visitor === 'member' && { groups: group ? [group.label] : [] }),
    languages: languages.split(/[\s,]+/).filter(Boolean),
  };
}

import { generatePath } from 'react-router';

export const paths = {
  users: '/settings/users',
  createUser: '/settings/users/create',
  user: '/settings/users/:userId',
  account: '/settings/account',
} as const;

export function userPath(userId: string): string {
  return generatePath(paths.user, { userId });
}

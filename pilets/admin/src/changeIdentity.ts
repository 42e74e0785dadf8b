import { queryClient } from '@waystation/portal';

/** Users, groups and roles show in each other's stations, so a change to one has all read again. */
export async function changeIdentity<Result>(change: Promise<Result>): Promise<Result> {
  const result = await change;
  await queryClient.invalidateQueries({ queryKey: ['identity'] });
  return result;
}

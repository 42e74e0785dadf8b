import { graphql, queryClient, request, type ResultOf, type VariablesOf } from '@waystation/portal';
import type { List, Option } from '@waystation/ui';
import { itemFields, itemOption } from '../ItemName';
import { titlesOf } from '../roles/rolesApi';

const ruleFields = graphql(
  `
    fragment RuleFields on AccessRule {
      id
      userId
      groupId
      holder
      item {
        ...ItemFields
      }
      roles {
        key
        title
      }
    }
  `,
  [itemFields],
);

const itemDocument = graphql(
  `
    query ItemAccess($itemId: ID!) {
      itemAccess(itemId: $itemId) {
        item {
          ...ItemFields
        }
        rules {
          ...RuleFields
        }
        inherited {
          ...RuleFields
        }
      }
    }
  `,
  [itemFields, ruleFields],
);

const rulesDocument = graphql(
  `
    query AccessRules($filter: AccessRuleFilter, $sort: AccessRuleSort, $offset: Int, $limit: Int) {
      accessRules(filter: $filter, sort: $sort, offset: $offset, limit: $limit) {
        items {
          ...RuleFields
        }
        totalCount
      }
    }
  `,
  [ruleFields],
);

const itemsDocument = graphql(
  `
    query AccessItems($search: String!) {
      accessItems(search: $search) {
        ...ItemFields
      }
    }
  `,
  [itemFields],
);

const explainDocument = graphql(
  `
    query ExplainAccess($userId: ID!, $permission: String!, $itemId: ID, $locale: String) {
      explainAccess(userId: $userId, permission: $permission, itemId: $itemId, locale: $locale) {
        isAllowed
        steps {
          text
          outcome
          item {
            ...ItemFields
          }
        }
      }
    }
  `,
  [itemFields],
);

const setDocument = graphql(`
  mutation SetAccessRule($input: AccessRuleInput!) {
    setAccessRule(input: $input) {
      id
    }
  }
`);

const removeDocument = graphql(`
  mutation RemoveAccessRule($id: ID!) {
    removeAccessRule(id: $id)
  }
`);

export type Rule = ResultOf<typeof ruleFields>;
type ItemAccess = ResultOf<typeof itemDocument>['itemAccess'];
type Question = VariablesOf<typeof explainDocument>;
export type Explanation = ResultOf<typeof explainDocument>['explainAccess'];

/** What bears on access besides the rules themselves. */
export const followingAccess = { follows: ['access', 'identity', 'navigation'] };

export const everyoneElse = 'Everyone else';

export function holderOf({ holder }: Rule): string {
  return holder ?? everyoneElse;
}

export function grantOf({ roles }: Rule): string {
  return titlesOf(roles) || 'No access';
}

export async function readItemAccess(itemId: string): Promise<ItemAccess> {
  return (await request(itemDocument, { itemId })).itemAccess;
}

export async function listRules(variables: VariablesOf<typeof rulesDocument>): Promise<List<Rule>> {
  return (await request(rulesDocument, variables)).accessRules;
}

/** By words of their names, or by id. */
export async function searchItems(search: string): Promise<Option[]> {
  return (await request(itemsDocument, { search })).accessItems.map(itemOption);
}

export async function explainAccess(question: Question): Promise<Explanation> {
  return (await request(explainDocument, question)).explainAccess;
}

export async function setRule(input: VariablesOf<typeof setDocument>['input']): Promise<void> {
  await request(setDocument, { input });
  await queryClient.invalidateQueries({ queryKey: ['access'] });
}

export async function removeRule(id: string): Promise<void> {
  await request(removeDocument, { id });
  await queryClient.invalidateQueries({ queryKey: ['access'] });
}

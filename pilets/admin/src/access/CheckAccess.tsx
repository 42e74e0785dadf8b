import { skipToken, useQuery } from '@tanstack/react-query';
import { localeOption, localesQuery } from '@waystation/portal';
import {
  Badge,
  EmptyState,
  Loaded,
  Notice,
  Section,
  SelectInput,
  Stack,
  Station,
} from '@waystation/ui';
import { ShieldQuestion } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import styles from '../admin.module.css';
import { IdPicker } from '../IdPicker';
import { ItemName, kindOf } from '../ItemName';
import { searchPeople } from '../pickers';
import { permissionsQuery } from '../roles/rolesApi';
import { Row, Rows } from '../Rows';
import { explainAccess, followingAccess, searchItems, type Explanation } from './accessApi';

const outcomes = {
  ALLOWS: <Badge tone="success">Allows</Badge>,
  DENIES: <Badge tone="danger">Denies</Badge>,
  PASSES: <Badge>No effect</Badge>,
};

function Answer({ isAllowed, steps }: Explanation): ReactNode {
  return (
    <Stack gap={6}>
      <div role="status">
        <Notice
          tone={isAllowed ? 'success' : 'warning'}
          title={isAllowed ? 'Yes, they can.' : 'No, they cannot.'}
        />
      </div>
      <Section title="Why">
        <Rows label="Reasons">
          {steps.map(({ text, outcome, item }, index) => (
            <Row
              key={index}
              title={text}
              note={
                item && (
                  <>
                    {kindOf(item)} <ItemName item={item} />
                  </>
                )
              }
            >
              {outcomes[outcome]}
            </Row>
          ))}
        </Rows>
      </Section>
    </Stack>
  );
}

/** Answers why someone can or cannot do something. The question is in the URL, so it can be passed on. */
export function CheckAccess(): ReactNode {
  const [params, setParams] = useSearchParams();
  const { user, item, locale, permission = 'pages.edit' } = Object.fromEntries(params);
  const { data: permissions = [] } = useQuery(permissionsQuery);
  const { data: locales = [] } = useQuery(localesQuery);
  const byLocale = permissions.find(({ key }) => key === permission)?.byLocale;
  const question = user && {
    userId: user,
    permission,
    itemId: item,
    locale: byLocale ? locale : null,
  };
  const answer = useQuery({
    queryKey: ['access', 'explanation', question],
    queryFn: question ? () => explainAccess(question) : skipToken,
    meta: followingAccess,
  });

  const setter = (name: string) => (value?: string | null) => {
    const next = new URLSearchParams(params);
    if (value) next.set(name, value);
    else next.delete(name);
    setParams(next, { replace: true });
  };

  return (
    <Station title="Check access" width="form">
      <Stack gap={8}>
        <div className={styles.question}>
          <IdPicker label="Person" value={user} onChange={setter('user')} search={searchPeople} />
          <SelectInput
            label="Wants to"
            value={permission}
            onChange={setter('permission')}
            options={permissions.map(({ key, title }) => ({ value: key, label: title }))}
          />
          <IdPicker
            label="On"
            placeholder="A site, node, page or document"
            value={item}
            onChange={setter('item')}
            search={searchItems}
          />
          {byLocale && (
            <SelectInput
              label="In"
              noneLabel="Any of their locales"
              value={locale ?? null}
              onChange={setter('locale')}
              options={locales.map(localeOption)}
            />
          )}
        </div>
        {question ? (
          <Loaded query={answer} noun="item">
            {(explanation) => <Answer {...explanation} />}
          </Loaded>
        ) : (
          <EmptyState icon={<ShieldQuestion />} title="Choose a person">
            You then see each role and rule that has a say.
          </EmptyState>
        )}
      </Stack>
    </Station>
  );
}

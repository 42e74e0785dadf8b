import { useQuery } from '@tanstack/react-query';
import { graphql, request } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import {
  Badge,
  Facts,
  Form,
  Loaded,
  Section,
  Stack,
  Station,
  SubmitButton,
  TextField,
  type Tone,
} from '@waystation/ui';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { object, string } from 'yup';
import { nodePath } from '../paths';
import styles from './explain.module.css';
import { paramsOf, questionIn, variablesOf, type Question } from './question';
import { VisitorFields } from './VisitorFields';

const explainDocument = graphql(`
  query ExplainUrl($url: String!, $username: String, $groups: [String!], $languages: [String!]) {
    explainUrl(url: $url, username: $username, groups: $groups, languages: $languages)
  }
`);

interface Explanation {
  status: number;
  site: string | null;
  locale: string;
  page: string | null;
  document: string | null;
  activeNode: { id: string; key: string } | null;
  location?: string;
  paths: string[];
  steps: string[];
}

const outcomes: Record<number, [string, Tone]> = {
  200: ['Shown', 'success'],
  301: ['Moved for good', 'info'],
  302: ['Sent elsewhere', 'info'],
  400: ['Broken address', 'danger'],
  403: ['No access', 'warning'],
  404: ['Not found', 'danger'],
};

const schema = object({ url: string().trim().required('Enter an address.') });

function Answer({
  status,
  site,
  locale,
  page,
  document,
  activeNode,
  location,
  paths,
  steps,
}: Explanation): ReactNode {
  const [outcome, tone] = outcomes[status] ?? ['Answered', 'neutral'];
  return (
    <>
      <Section title="What a visitor gets">
        <Facts
          facts={[
            { label: 'Answer', value: <Badge tone={tone}>{`${status} ${outcome}`}</Badge> },
            { label: 'Leads to', value: location },
            { label: 'Site', value: site ?? 'None' },
            { label: 'Locale', value: localeName(locale) },
            { label: 'Page', value: page },
            { label: 'Document', value: document },
            {
              label: 'Its addresses',
              value:
                paths.length > 0 &&
                paths.map((path) => (
                  <div key={path} dir="ltr">
                    {decodeURI(path)}
                  </div>
                )),
            },
            {
              label: 'Active node',
              value: activeNode && <Link to={nodePath(activeNode.id)}>{activeNode.key}</Link>,
            },
          ]}
        />
      </Section>
      <Section title="Why">
        <ol className={styles.steps}>
          {steps.map((step, index) => (
            <li key={index}>{step}</li>
          ))}
        </ol>
      </Section>
    </>
  );
}

/** Shows each step from a live address to its answer. */
export function ExplainStation(): ReactNode {
  const [params, setParams] = useSearchParams();
  const asked = questionIn(params);
  const query = useQuery({
    queryKey: ['navigation', 'explain', asked],
    queryFn: async () =>
      (await request(explainDocument, variablesOf(asked))).explainUrl as Explanation,
    enabled: asked.url !== '',
  });

  function ask(question: Question): unknown {
    const next = paramsOf(question);
    return next.toString() === params.toString() ? query.refetch() : setParams(next);
  }

  return (
    <Station title="Explain an address" width="form">
      <Form key={params.toString()} initialValues={asked} schema={schema} onSubmit={ask}>
        <TextField
          name="url"
          label="Address"
          help="Any address of a live site."
          placeholder="www.example.com/about"
          dir="ltr"
          autoFocus
        />
        <VisitorFields />
        <Stack direction="row">
          <SubmitButton>Explain</SubmitButton>
        </Stack>
      </Form>
      {asked.url && <Loaded query={query}>{(explanation) => <Answer {...explanation} />}</Loaded>}
    </Station>
  );
}

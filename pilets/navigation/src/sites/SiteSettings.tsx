import { searchPages } from '@waystation/portal';
import {
  ComboBoxField,
  errorCode,
  Form,
  FormConflict,
  notify,
  RadioGroupField,
  Section,
  SwitchField,
  TextAreaField,
  TextField,
  type Option,
} from '@waystation/ui';
import { useRef, useState, type ReactNode } from 'react';
import { object } from 'yup';
import { ErrorPageFields, toErrorPages, type ErrorPages } from '../errorPages/ErrorPageFields';
import { pageOption } from '../pageOption';
import { ApprovalFields, type ApprovalValues } from './ApprovalFields';
import { DesignFields, hostsIn, type DesignValues } from './DesignFields';
import { defaultFirst, LocaleFields, localeRules, type LocaleValues } from './LocaleFields';
import { MissingPageFields } from './MissingPageFields';
import { SaveRow } from './SaveRow';
import { siteQuery, updateSite, type Site, type SiteUpdate } from './sitesApi';

interface Values
  extends
    ApprovalValues,
    LocaleValues,
    DesignValues,
    ErrorPages,
    Pick<Site, 'allowsAnonymous' | 'name' | 'untranslated' | 'handling'> {
  nameFormat: string;
  nameExtension: string;
  baseUrl: string;
  homePage: Option | null;
}

type Settings = Omit<SiteUpdate, 'id' | 'baseRevision'>;

const schema = object(localeRules);

const untranslatedOptions = [
  { value: 'FALLBACK', label: 'Show it in the fallback locale' },
  { value: 'NOT_FOUND', label: 'Answer “Not found”' },
];

function valuesOf({
  name,
  locales,
  hosts,
  baseUrl,
  homePage,
  untranslated,
  ...site
}: Site): Values {
  const { masterPage, stylesheet, hostChannels, handling, nameFormat, errorPages } = site;
  return {
    name,
    locales,
    defaultLocale: locales[0] ?? '',
    hosts: hosts.join('\n'),
    baseUrl: baseUrl ?? '',
    homePage: homePage && pageOption(homePage),
    untranslated,
    masterPage,
    stylesheet,
    hostChannels,
    handling,
    requiresApproval: site.requiresApproval,
    allowsSelfApproval: site.allowsSelfApproval,
    nameFormat: nameFormat ?? '',
    nameExtension: site.nameExtension ?? '',
    allowsAnonymous: site.allowsAnonymous,
    ...toErrorPages(errorPages),
  };
}

function settingsOf({ name, hosts, baseUrl, homePage, untranslated, ...chosen }: Values): Settings {
  return {
    name,
    locales: defaultFirst(chosen),
    hosts: hostsIn(hosts),
    baseUrl: baseUrl.trim() || null,
    homePageId: homePage?.value ?? null,
    untranslated,
    handling: chosen.handling,
    requiresApproval: chosen.requiresApproval,
    allowsSelfApproval: chosen.allowsSelfApproval,
    nameFormat: chosen.nameFormat.trim() || null,
    nameExtension: chosen.nameExtension.trim() || null,
    allowsAnonymous: chosen.allowsAnonymous,
    errorPages: toErrorPages(chosen),
    masterPage: chosen.masterPage,
    stylesheet: chosen.stylesheet,
    hostChannels: chosen.hostChannels.filter(({ host }) => hostsIn(hosts).includes(host)),
  };
}

/** Sending only these leaves alone what someone else has changed meanwhile. */
function changesBetween(before: Settings, after: Settings): Settings {
  const changed = Object.entries(after).filter(
    ([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name as keyof Settings]),
  );
  return Object.fromEntries(changed);
}

interface SiteSettingsProps {
  site: Site;
  onLocalesAdded: (tags: string[]) => void;
}

/** Settings have no draft, so they wait for Save. */
export function SiteSettings({ site, onLocalesAdded }: SiteSettingsProps): ReactNode {
  const [{ shown, saves }, setForm] = useState({ shown: site, saves: 0 });
  const baseRevision = useRef(site.revision);

  async function save(values: Values): Promise<void> {
    const changes = changesBetween(settingsOf(valuesOf(shown)), settingsOf(values));
    try {
      const saved = await updateSite({
        id: site.id,
        baseRevision: baseRevision.current,
        ...changes,
      });
      baseRevision.current = saved.revision;
      setForm({ shown: saved, saves: saves + 1 });
      notify({ title: 'Site settings saved' });
      const added = changes.locales?.filter((tag) => !shown.locales.includes(tag)) ?? [];
      if (added.length > 0) onLocalesAdded(added);
    } catch (error) {
      if (errorCode(error) !== 'CONFLICT') throw error;
      const stored = await siteQuery(site.id).queryFn();
      if (!stored) throw error;
      baseRevision.current = stored.revision;
      throw new FormConflict({ base: valuesOf(shown), mine: values, theirs: valuesOf(stored) });
    }
  }

  return (
    <Form key={saves} initialValues={valuesOf(shown)} schema={schema} onSubmit={save}>
      <TextField name="name" label="Name" help="Visitors see it on every page." isRequired />
      <ComboBoxField
        name="homePage"
        label="Home page"
        help="What the site’s own address shows."
        search={searchPages}
      />
      <Section title="Languages">
        <LocaleFields />
        <RadioGroupField
          name="untranslated"
          label="When a page is not live in a visitor’s locale"
          options={untranslatedOptions}
        />
      </Section>
      <ApprovalFields />
      <Section title="Addresses">
        <TextAreaField
          name="hosts"
          label="Hosts"
          help={`One a line. The site also answers at ${site.key}.localhost.`}
          placeholder="www.example.com"
          rows={2}
          dir="ltr"
        />
        <TextField
          name="baseUrl"
          label="Base URL"
          help="The start of absolute links. Without it, they use the first host."
          placeholder="https://www.example.com"
          dir="ltr"
        />
        <TextField
          name="nameExtension"
          label="File extension"
          help="For addresses that are a page’s name: html makes /about into /about.html."
          placeholder="None"
          dir="ltr"
        />
      </Section>
      <Section title="Visitors">
        <SwitchField
          name="allowsAnonymous"
          label="Open to visitors who have not signed in"
          help="When this is off, the whole site asks for a sign-in."
        />
      </Section>
      <MissingPageFields />
      <Section title="Error pages">
        <ErrorPageFields otherwise="The installation’s default" />
      </Section>
      <DesignFields site={site} />
      <SaveRow />
    </Form>
  );
}

import { useQuery } from '@tanstack/react-query';
import {
  formikField,
  Muted,
  Section,
  SelectField,
  SelectInput,
  Stack,
  type InputProps,
} from '@waystation/ui';
import { useFormikContext } from 'formik';
import type { ReactNode } from 'react';
import { inheritedLabel, useDesignChoices } from '../designChoices';
import { PushDownButton } from '../PushDownButton';
import { treeQuery } from '../tree/treeCache';
import type { Site } from './sitesApi';

export type DesignValues = Pick<Site, 'masterPage' | 'stylesheet' | 'hostChannels'> & {
  hosts: string;
};

export function hostsIn(text: string): string[] {
  return [...new Set(text.split(/[\s,]+/).filter(Boolean))];
}

function HostChannelsInput({
  value,
  onChange,
  error,
}: InputProps<Site['hostChannels']>): ReactNode {
  const hosts = hostsIn(useFormikContext<DesignValues>().values.hosts);
  const options = useDesignChoices('channels', ...value.map(({ channel }) => channel));
  if (options.length === 0) return null;
  if (hosts.length === 0) return <Muted>Add a host to give it a channel, such as for print.</Muted>;

  function choose(host: string, channel: string | null): void {
    const others = value.filter((entry) => entry.host !== host);
    onChange(channel ? [...others, { host, channel }] : others);
  }

  return (
    <Stack gap={4}>
      {hosts.map((host) => {
        const channel = value.find((entry) => entry.host === host)?.channel ?? null;
        return (
          <SelectInput
            key={host}
            label={`Channel at ${host}`}
            noneLabel="Web"
            options={options}
            value={channel}
            error={channel ? error : undefined}
            onChange={(next) => choose(host, next)}
          />
        );
      })}
    </Stack>
  );
}

const HostChannelsField = formikField(HostChannelsInput);

export function DesignFields({ site }: { site: Site }): ReactNode {
  const { data: tree } = useQuery(treeQuery(site.id));
  const masterPages = useDesignChoices('masterPages', site.masterPage);
  const stylesheets = useDesignChoices('alternateStylesheets', site.stylesheet);
  return (
    <Section title="Design">
      <Stack>
        <SelectField
          name="masterPage"
          label="Master page"
          help="The frame around pages. A node can choose another."
          noneLabel={`The design’s default (${inheritedLabel(masterPages, []) ?? 'none'})`}
          options={masterPages}
        />
        <PushDownButton siteId={site.id} below={tree?.navigation.nodes ?? []} />
      </Stack>
      <SelectField
        name="stylesheet"
        label="Alternate stylesheet"
        help="It applies on top of the design’s own styles."
        noneLabel="None"
        options={stylesheets}
      />
      <HostChannelsField name="hostChannels" label="Channels" />
    </Section>
  );
}

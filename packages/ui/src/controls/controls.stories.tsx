import type { Meta, StoryObj } from '@storybook/react-vite';
import { Pencil, Plus } from 'lucide-react';
import * as Kit from '../index';

export default { title: 'Controls' } satisfies Meta;

const tones = ['neutral', 'info', 'success', 'warning', 'danger'] as const;

export const Buttons: StoryObj = {
  render: () => (
    <Kit.Stack>
      {(['primary', 'secondary', 'quiet', 'danger'] as const).map((variant) => (
        <Kit.Stack key={variant} direction="row">
          <Kit.Button variant={variant} icon={<Plus />}>
            Add
          </Kit.Button>
          <Kit.Button variant={variant} size="small">
            Small
          </Kit.Button>
          <Kit.Button variant={variant} isPending>
            Working
          </Kit.Button>
          <Kit.Button variant={variant} isDisabled>
            Disabled
          </Kit.Button>
          <Kit.LinkButton variant={variant} href="/elsewhere">
            Link
          </Kit.LinkButton>
          <Kit.IconButton variant={variant} label="Rename" icon={<Pencil />} />
        </Kit.Stack>
      ))}
    </Kit.Stack>
  ),
};

export const Badges: StoryObj = {
  render: () => (
    <Kit.Stack direction="row">
      {tones.map((tone) => (
        <Kit.Badge key={tone} tone={tone}>
          {tone}
        </Kit.Badge>
      ))}
    </Kit.Stack>
  ),
};

export const PublishBadges: StoryObj = {
  render: () => (
    <Kit.Stack direction="row">
      {(['DRAFT', 'LIVE', 'CHANGED'] as const).map((status) => (
        <Kit.PublishBadge key={status} status={status} />
      ))}
    </Kit.Stack>
  ),
};

export const Notices: StoryObj = {
  render: () => (
    <Kit.Stack>
      {tones.map((tone) => (
        <Kit.Notice
          key={tone}
          tone={tone}
          title="The source has changed"
          action={<Kit.Button>Compare</Kit.Button>}
        >
          Check that the translation still fits.
        </Kit.Notice>
      ))}
    </Kit.Stack>
  ),
};

export const Progress: StoryObj = {
  render: () => (
    <Kit.Stack gap={5}>
      <Kit.ProgressBar label="Importing" value={40} />
      <Kit.ProgressBar label="Approved" value={3} max={8} valueLabel="3 of 8" isLabelHidden />
      <Kit.ProgressBar label="Starting" />
      <Kit.Spinner />
    </Kit.Stack>
  ),
};

export const Tabs: StoryObj = {
  render: () => (
    <Kit.Tabs
      label="Page"
      tabs={[
        { id: 'content', label: 'Content', content: 'The words.' },
        { id: 'history', label: 'History', content: <Kit.Muted>No earlier versions.</Kit.Muted> },
      ]}
    />
  ),
};

export const Facts: StoryObj = {
  render: () => (
    <Kit.Facts
      facts={[
        { label: 'Changed', value: <Kit.RelativeTime value={new Date(Date.now() - 300_000)} /> },
        { label: 'Created', value: <Kit.RelativeTime value="2024-03-01T09:00:00Z" /> },
      ]}
    />
  ),
};

const day = 24 * 60 * 60 * 1000;

export const DueTimes: StoryObj = {
  render: () => (
    <Kit.Stack direction="row">
      <Kit.DueTime value={new Date(Date.now() + 2 * day)} />
      <Kit.DueTime value={new Date(Date.now() - day)} />
    </Kit.Stack>
  ),
};

export const Reports: StoryObj = {
  render: () => (
    <Kit.Notice tone="warning" title={`${Kit.counted(12, 'note')} were left out`}>
      <Kit.ShortList label="Left out" items={['/notes/7', undefined]} totalCount={12}>
        {(href) => (
          <>
            <Kit.LinkedName href={href}>أسعار الشتاء</Kit.LinkedName>: It has no title.
          </>
        )}
      </Kit.ShortList>
    </Kit.Notice>
  ),
};

export const TwoLines: StoryObj = {
  render: () => (
    <Kit.Stack>
      <Kit.TwoLines title="Opening hours" note="opening-hours" />
      <Kit.TwoLines title="With no note" />
    </Kit.Stack>
  ),
};

export const SaveFailure: StoryObj = {
  render: () => (
    <Kit.SaveFailure reason="The server cannot be reached." onRetry={() => undefined} />
  ),
};

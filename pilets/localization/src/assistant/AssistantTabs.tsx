import { Tabs } from '@waystation/ui';
import { createContext, memo, use, type ReactNode } from 'react';

type Contents = Partial<Record<'suggestions' | 'comments' | 'history', ReactNode>>;

interface Choice {
  selected: string;
  onSelect: (tab: string) => void;
}

const ContentsContext = createContext<Contents>({});

function Content({ id }: { id: keyof Contents }): ReactNode {
  return use(ContentsContext)[id];
}

const tabs = [
  { id: 'suggestions', label: 'Suggestions', content: <Content id="suggestions" /> },
  { id: 'comments', label: 'Comments', content: <Content id="comments" /> },
  { id: 'history', label: 'History', content: <Content id="history" /> },
];

const SteadyTabs = memo(Tabs);

/** The contents change with each autosave. They go round the tabs, whose every render forces a layout. */
export function AssistantTabs({ contents, ...choice }: Choice & { contents: Contents }): ReactNode {
  return (
    <ContentsContext value={contents}>
      <SteadyTabs label="Assistant" tabs={tabs} {...choice} />
    </ContentsContext>
  );
}

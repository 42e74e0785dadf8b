import { Button } from '@waystation/ui';
import type { ReactNode } from 'react';
import { useWorkbench } from '../details/Workbench';

/** Puts a text into the row that the translator is in. */
export function UseButton({ text, children }: { text: string; children: string }): ReactNode {
  const { canTranslate, current } = useWorkbench();
  return (
    canTranslate && (
      <Button size="small" onPress={() => void current.get()?.replace(text)}>
        {children}
      </Button>
    )
  );
}

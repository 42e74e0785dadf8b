import type { BarAction } from '@waystation/portal';
import { localeName } from '@waystation/translation';
import type { Optional } from '@waystation/ui';
import { FilePlus, FileX, Link2, RefreshCw, Unlink2 } from 'lucide-react';
import type { VariationProps } from '../details/VariationDetails';
import { LinkDialog } from './LinkDialog';
import {
  createVariation,
  deleteVariation,
  detachVariation,
  updateVariations,
} from './variationsApi';

function sourceActions({ page }: VariationProps): Optional<BarAction>[] {
  return [
    page.variations.some(({ pendingUpdate }) => pendingUpdate) && {
      name: 'update-variations',
      order: 72,
      place: 'bar',
      label: 'Update variations',
      icon: <RefreshCw />,
      onAction: () => updateVariations(page.id),
      doneMessage: 'Variations updated. Nothing was published.',
    },
  ];
}

/** For someone who may edit the variation. */
export function variationActions({ page, variation }: VariationProps): Optional<BarAction>[] {
  const { locale, kind, status, exists, isDeleted, waitsForSource } = variation;
  if (kind === 'SOURCE') return sourceActions({ page, variation });
  if (isDeleted) return [];
  const key = { pageId: page.id, locale };
  const [language, source] = [localeName(locale), localeName(page.sourceLocale)];
  const copied = waitsForSource ? `the ${source} draft` : `the published ${source} page`;
  const offline = status === 'DRAFT' ? '' : 'It is live, and goes offline at once. ';

  return [
    !exists && {
      name: 'create-variation',
      order: 180,
      label: `Create ${language}`,
      icon: <FilePlus />,
      onAction: () => createVariation(key),
      doneMessage: `${language} is a draft now`,
    },
    kind === 'LINKED' && {
      name: 'detach-variation',
      order: 182,
      label: `Detach from ${source}`,
      icon: <Unlink2 />,
      confirm: {
        title: `Detach ${language} from ${source}?`,
        message: `It becomes a copy of ${copied} with its translations, and has blocks of its own. Changes in ${source} no longer reach it. Nothing goes live, and it can be linked again.`,
        confirmLabel: 'Detach',
      },
      onAction: () => detachVariation(key),
      doneMessage: `${language} has blocks of its own now`,
    },
    kind === 'DETACHED' && {
      name: 'link-variation',
      order: 184,
      label: `Link to ${source} again`,
      icon: <Link2 />,
      renderDialog: (close) => <LinkDialog page={page} variation={variation} onClose={close} />,
    },
    exists && {
      name: 'delete-variation',
      order: 290,
      label: `Delete ${language} only`,
      icon: <FileX />,
      tone: 'danger',
      confirm: {
        title: `Delete the ${language} variation of “${page.title}”?`,
        message: `${offline}Its text is kept, and comes back if it is created again. Other locales stay as they are.`,
        confirmLabel: `Delete ${language}`,
        tone: 'danger',
      },
      onAction: () => deleteVariation(key),
      doneMessage: `${language} variation deleted`,
    },
  ];
}

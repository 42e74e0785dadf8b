import type { CmsSite, SlotContent, Stylesheet } from '../cmsSite';
import type { Declaration } from './Declaration';
import { pathIn, templateOf } from './readFiles';

const defaultSequence = 100;

function readSlotContents(root: Declaration): SlotContent[] {
  const taken = new Set<string>();
  return root.inside('SlotContents', 'SlotContent').map((content) => {
    const slot = content.required('slot');
    const sequence = content.wholeNumber('sequence') ?? defaultSequence;
    if (taken.has(`${sequence} ${slot}`)) {
      content.fail(`Another <SlotContent> for "${slot}" has the sequence ${sequence} already.`);
    }
    taken.add(`${sequence} ${slot}`);
    if (slot) content.mention('slot', slot);
    return { slot, sequence, file: templateOf(content, content.child('File')) };
  });
}

function readStylesheet(stylesheet: Declaration): Stylesheet {
  const declared = stylesheet.child('File') ?? stylesheet;
  const file = pathIn(declared, declared.text) ?? '';
  if (/^assets\/.+\.css$/i.test(file)) declared.mention('stylesheet', file);
  else
    declared.fail('A <Stylesheet> needs a <File> that names a .css file in the folder "assets".');
  return { id: stylesheet.plainId(), description: stylesheet.description, file };
}

export function readLook(
  root: Declaration,
): Pick<CmsSite, 'masterPages' | 'slotContents' | 'alternateStylesheets'> {
  return {
    masterPages: root.declared('MasterPages', 'MasterPage').map((master) => ({
      id: master.plainId(),
      description: master.description,
      file: templateOf(master, master.child('File')),
    })),
    slotContents: readSlotContents(root),
    alternateStylesheets: root.declared('AlternateStylesheets', 'Stylesheet').map(readStylesheet),
  };
}

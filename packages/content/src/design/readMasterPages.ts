import type { CmsSite, SlotContent } from '../cmsSite';
import type { Declaration } from './Declaration';
import { templateOf } from './readFiles';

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

export function readMasterPages(root: Declaration): Pick<CmsSite, 'masterPages' | 'slotContents'> {
  return {
    masterPages: root.declared('MasterPages', 'MasterPage').map((master) => ({
      id: master.plainId(),
      description: master.description,
      file: templateOf(master, master.child('File')),
    })),
    slotContents: readSlotContents(root),
  };
}

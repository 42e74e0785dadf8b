import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { readDraft } from '../draftDesign';
import { readLiveCmsSite } from '../liveDesign';
import { publishDesign } from '../publishDesign';
import { deleteDesignFile, renameDesignFile, saveDesignFile } from '../writeDraft';

export function addDesignSchema(builder: SchemaBuilder): void {
  builder.queryFields((t) => ({
    cmsSite: t.field({
      type: 'JSON',
      description: 'What the live design declares in its CmsSite.xml.',
      resolve: (_root, _args, context) => readLiveCmsSite(context),
    }),
    design: t.field({ type: 'Design', resolve: (_root, _args, context) => readDraft(context) }),
  }));

  builder.mutationFields((t) => {
    const [path, baseRevision] = [t.arg.string({ required: true }), t.arg.int({ required: true })];
    return {
      saveDesignFile: t.field({
        type: 'Design',
        description: 'Adds or changes a text file of the draft.',
        args: { path, baseRevision, text: t.arg.string({ required: true }) },
        resolve: (_root, { text, ...args }, context) =>
          saveDesignFile(context, { ...args, content: Buffer.from(text), isUpload: false }),
      }),
      uploadDesignFile: t.field({
        type: 'Design',
        description: 'Adds or replaces any file of the draft.',
        args: { path, baseRevision, base64: t.arg.string({ required: true }) },
        resolve: (_root, { base64, ...args }, context) =>
          saveDesignFile(context, {
            ...args,
            content: Buffer.from(base64, 'base64'),
            isUpload: true,
          }),
      }),
      renameDesignFile: t.field({
        type: 'Design',
        args: { from: path, to: path },
        resolve: (_root, args, context) => renameDesignFile(context, args),
      }),
      deleteDesignFile: t.field({
        type: 'Design',
        args: { path, baseRevision },
        resolve: (_root, args, context) => deleteDesignFile(context, args),
      }),
      publishDesign: t.field({
        type: 'Design',
        description: 'Fails with CONFLICT when the draft has another revision by now.',
        args: { revision: t.arg.int({ required: true }) },
        resolve: (_root, { revision }, context) => publishDesign(context, revision),
      }),
    };
  });
}

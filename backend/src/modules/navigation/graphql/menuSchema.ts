import type { SchemaBuilder } from '../../../platform/graphql/buildSchema';
import { createMenu, deleteMenu, listMenus, renameMenu, type Menu } from '../menus';

export function addMenuSchema(builder: SchemaBuilder): void {
  const menu = builder.objectRef<Menu>('NavigationMenu').implement({
    description: 'A named set of top-level nodes.',
    fields: (t) => ({
      key: t.exposeString('key', { description: 'What templates ask for. It never changes.' }),
      name: t.exposeString('name'),
    }),
  });
  builder.objectField('Site', 'menus', (t) =>
    t.field({
      type: [menu],
      description: 'The first is "main", which every site has.',
      resolve: ({ id }, _args, context) => listMenus(context, id),
    }),
  );

  builder.mutationFields((t) => {
    const which = { siteId: t.arg.id({ required: true }), key: t.arg.string({ required: true }) };
    const named = { ...which, name: t.arg.string({ required: true }) };
    return {
      createMenu: t.field({
        type: menu,
        args: named,
        resolve: (_root, args, context) => createMenu(context, args),
      }),
      renameMenu: t.field({
        type: menu,
        args: named,
        resolve: (_root, args, context) => renameMenu(context, args),
      }),
      deleteMenu: t.boolean({
        description: 'Fails with IN_USE while it has nodes.',
        args: which,
        resolve: (_root, args, context) => deleteMenu(context, args).then(() => true),
      }),
    };
  });
}

import { mainMenuKey, menuKeySchema, menuNameSchema, slugFrom } from '@waystation/content';
import { Button, Dialog, FormDialog, Menu, Muted, SlugField, TextField } from '@waystation/ui';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { object } from 'yup';
import styles from './tree.module.css';
import { createMenu, deleteMenu, renameMenu, type SiteMenu, type SiteTree } from './treeApi';
import { refreshTree } from './treeCache';

const schema = object({ name: menuNameSchema, key: menuKeySchema.notRequired() });

function keyFrom(name: string): string {
  return (
    slugFrom(name)
      .normalize('NFKD')
      .replace(/[^a-z0-9-]/g, '')
      .replace(/^[^a-z]+/, '') || 'menu'
  );
}

interface MenuDialogProps {
  siteId: string;
  /** Absent for a new one. */
  menu?: SiteMenu;
  onClose: () => void;
}

function MenuDialog({ siteId, menu, onClose }: MenuDialogProps): ReactNode {
  async function save({ name, key }: { name: string; key: string | null }): Promise<void> {
    await (menu ? renameMenu : createMenu)(siteId, { name, key: key || keyFrom(name) });
    await refreshTree(siteId);
  }

  return (
    <FormDialog
      title={menu ? `Rename “${menu.name}”` : 'Add a menu'}
      submitLabel={menu ? 'Rename' : 'Add menu'}
      initialValues={{ name: menu?.name ?? '', key: menu?.key ?? null }}
      schema={schema}
      onSubmit={save}
      onClose={onClose}
    >
      <TextField name="name" label="Name" isRequired autoFocus />
      {!menu && (
        <SlugField
          name="key"
          label="Key"
          follows="name"
          suggest={keyFrom}
          help="The design asks for the menu by this, such as “footer”. It cannot be changed."
        />
      )}
    </FormDialog>
  );
}

export function MenusDialog({ site, onClose }: { site: SiteTree; onClose: () => void }): ReactNode {
  const [editing, setEditing] = useState<{ menu?: SiteMenu }>();
  if (editing)
    return <MenuDialog siteId={site.id} {...editing} onClose={() => setEditing(undefined)} />;

  return (
    <Dialog
      title={`Menus of “${site.name}”`}
      onClose={onClose}
      footer={
        <>
          <span>
            <Button icon={<Plus />} onPress={() => setEditing({})}>
              Add a menu
            </Button>
          </span>
          <Button onPress={onClose}>Done</Button>
        </>
      }
    >
      <Muted>
        The design decides where each menu shows. A node keeps its address in any of them.
      </Muted>
      <ul className={styles.menus} aria-label="Menus">
        {site.menus.map((menu) => (
          <li key={menu.key}>
            <bdi>{menu.name}</bdi> <code>menus.{menu.key}</code>
            {menu.key !== mainMenuKey && (
              <Menu
                label={`Actions for ${menu.name}`}
                actions={[
                  { label: 'Rename', icon: <Pencil />, onAction: () => setEditing({ menu }) },
                  {
                    label: 'Delete',
                    icon: <Trash2 />,
                    tone: 'danger',
                    onAction: () => deleteMenu(site.id, menu.key).then(() => refreshTree(site.id)),
                    doneMessage: 'Menu deleted',
                  },
                ]}
              />
            )}
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

import { useMutation } from '@tanstack/react-query';
import { branding, graphql, request, type VariablesOf } from '@waystation/portal';
import {
  accentColors,
  Badge,
  Button,
  chooseFiles,
  errorMessage,
  Form,
  formikField,
  Muted,
  Notice,
  notify,
  Section,
  Stack,
  Station,
  SubmitButton,
  TextInput,
  useKeptForm,
  useStore,
  type TextInputProps,
} from '@waystation/ui';
import { useFormikContext } from 'formik';
import { Upload } from 'lucide-react';
import { type ReactNode } from 'react';
import { object, string } from 'yup';
import { base64Of } from '../base64Of';
import styles from './appearance.module.css';

const updateDocument = graphql(`
  mutation UpdateBranding($accent: String, $logo: String) {
    updateBranding(accent: $accent, logo: $logo) {
      accent
      logoUrl
    }
  }
`);

const hexColour = /^#[\da-f]{6}$/i;
const usualAccent = '#4b52d4';
const schema = object({
  accent: string().matches(hexColour, {
    message: 'Write the colour as in #1d6b57.',
    excludeEmptyString: true,
  }),
});

async function update(changes: VariablesOf<typeof updateDocument>): Promise<void> {
  branding.set((await request(updateDocument, changes)).updateBranding);
  notify({ title: 'Appearance saved' });
}

export function Appearance(): ReactNode {
  const { accent } = useStore(branding);
  return (
    <Station title="Appearance" width="form">
      <Muted>
        Everyone sees these in the portal and on its sign-in screen. Your sites do not change.
      </Muted>
      <LogoSection />
      <Section title="Colour">
        <Form
          key={accent}
          initialValues={{ accent: accent ?? '' }}
          schema={schema}
          onSubmit={(values) => update({ accent: values.accent || null })}
        >
          <ColourField
            name="accent"
            label="Accent colour"
            placeholder={usualAccent}
            dir="ltr"
            help="It is darkened or lightened where text would be hard to read. Empty is Waystation’s own."
          />
          <Sample />
          <Stack direction="row">
            <SubmitButton>Save colour</SubmitButton>
          </Stack>
        </Form>
      </Section>
    </Station>
  );
}

function LogoSection(): ReactNode {
  const { logoUrl } = useStore(branding);
  const { mutate, error, isPending } = useMutation({
    mutationFn: async (file: File | null) => update({ logo: file && (await base64Of(file)) }),
  });
  return (
    <Section title="Logo">
      {logoUrl && <img className={styles.logo} src={logoUrl} alt="The present logo" />}
      <Muted>An SVG, PNG, JPEG, WebP or GIF of up to 2 MB that reads well on white.</Muted>
      <Stack direction="row">
        <Button
          icon={<Upload />}
          isPending={isPending}
          onPress={() => chooseFiles({ accept: 'image/*' }, ([file]) => file && mutate(file))}
        >
          {logoUrl ? 'Replace logo' : 'Upload logo'}
        </Button>
        {logoUrl && (
          <Button variant="quiet" onPress={() => mutate(null)}>
            Remove logo
          </Button>
        )}
      </Stack>
      {error && <Notice tone="danger">{errorMessage(error)}</Notice>}
    </Section>
  );
}

const ColourField = formikField((props: TextInputProps) => (
  <div className={styles.colour}>
    <TextInput {...props} />
    <input
      type="color"
      aria-label="Pick a colour"
      value={hexColour.test(props.value) ? props.value : usualAccent}
      onChange={({ target }) => props.onChange(target.value)}
    />
  </div>
));

function Sample(): ReactNode {
  const { values } = useFormikContext<{ accent: string }>();
  useKeptForm();
  const colours = accentColors(hexColour.test(values.accent) ? values.accent : usualAccent);
  return (
    <div className={styles.samples} style={colours} inert>
      {['light', 'dark'].map((colorScheme) => (
        <div key={colorScheme} style={{ colorScheme }}>
          <Button variant="primary">Button</Button>
          <Badge tone="info">Badge</Badge>
          <u>Link</u>
        </div>
      ))}
    </div>
  );
}

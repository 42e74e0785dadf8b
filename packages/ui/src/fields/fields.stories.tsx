import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import * as Kit from '../index';

interface FieldsProps {
  isReadOnly?: boolean;
  isDisabled?: boolean;
  help?: string;
  lang?: string;
  dir?: 'ltr' | 'rtl';
  text?: string;
}

const options = [
  { value: 'oak', label: 'Oak', description: 'Hard and pale.' },
  { value: 'walnut', label: 'Walnut', description: 'Dark, with a lively grain.' },
];

function search(text: string): Promise<Kit.Option[]> {
  return Promise.resolve(options.filter(({ value }) => value.includes(text.toLowerCase())));
}

function Fields({ text = 'Oak stool', ...state }: FieldsProps): ReactNode {
  const values = { name: text, notes: text, legs: 3, wood: 'oak', seat: null, finishes: ['oak'] };
  const initialValues = {
    ...values,
    slug: null,
    frame: 'walnut',
    isStackable: true,
    isListed: false,
    madeAt: '2026-05-31T09:00:00.000Z',
  };

  function refuseAll(): never {
    const fields = Object.fromEntries(Object.keys(initialValues).map((name) => [name, 'Refused.']));
    throw new Kit.RequestError('INVALID_INPUT', 'Refused.', { fields });
  }

  return (
    <Kit.Form initialValues={initialValues} onSubmit={refuseAll}>
      <Kit.TextField {...state} name="name" label="Text" counter={20} isRequired />
      <Kit.SlugField {...state} name="slug" label="Slug" follows="name" />
      <Kit.TextAreaField {...state} name="notes" label="Text area" counter />
      <Kit.NumberField {...state} name="legs" label="Number" />
      <Kit.SelectField {...state} name="wood" label="Select" options={options} noneLabel="None" />
      <Kit.ComboBoxField {...state} name="seat" label="Combo box" search={search} />
      <Kit.CheckboxGroupField {...state} name="finishes" label="Checkbox group" options={options} />
      <SegmentedField {...state} name="frame" label="Segments" options={options} />
      <Kit.RadioGroupField {...state} name="frame" label="Radio group" options={options} />
      <Kit.Panel title="Panel">
        <Kit.DateTimeField {...state} name="madeAt" label="Date and time" />
        <Kit.FieldGroup label="Field group" help={state.help}>
          <Kit.CheckboxField {...state} name="isStackable" label="Checkbox" />
          <Kit.SwitchField {...state} name="isListed" label="Switch" />
        </Kit.FieldGroup>
      </Kit.Panel>
      <Kit.SubmitButton>Show errors</Kit.SubmitButton>
    </Kit.Form>
  );
}

const SegmentedField = Kit.formikField(Kit.SegmentedInput<string>);

export default { title: 'Fields/All', component: Fields } satisfies Meta<FieldsProps>;

type Story = StoryObj<FieldsProps>;

export const Editable: Story = {};
export const WithHelp: Story = { args: { help: 'A line of help.' } };
export const ReadOnly: Story = { args: { isReadOnly: true } };
export const Disabled: Story = { args: { isDisabled: true } };
export const RightToLeft: Story = { args: { lang: 'ar', dir: 'rtl', text: 'كرسي من خشب البلوط' } };
export const Invalid: Story = {
  play: ({ canvas, userEvent }) => userEvent.click(canvas.getByText('Show errors')),
};

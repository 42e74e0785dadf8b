import { useMutation } from '@tanstack/react-query';
import { uploadFile, useLocaleOptions } from '@waystation/portal';
import {
  Button,
  chooseFiles,
  Dialog,
  DialogFooter,
  DropZone,
  EncodingInput,
  errorMessage,
} from '@waystation/ui';
import {
  Muted,
  Notice,
  ProgressBar,
  RequestError,
  SelectInput,
  Stack,
  TextInput,
} from '@waystation/ui';
import { useState, type ReactNode } from 'react';

type Setting = 'encoding' | 'locale' | 'sourceLocale' | 'targetColumn';

/** Those that the server has asked for. Null is not answered yet. */
type Settings = Partial<Record<Setting, string | null>>;

/** Sends the file again, with further parameters. */
export type Send<Answer> = (more?: Record<string, string>) => Promise<Answer>;

interface FileDialogProps<Answer> {
  title: string;
  help: string;
  accept: string;
  route: string;
  /** With the first sending. */
  parameters?: Record<string, string>;
  onAnswer?: (answer: Answer) => unknown;
  /** Takes the place of the footer. */
  renderAnswer?: (answer: Answer, send: Send<Answer>) => ReactNode;
  onClose: () => void;
}

function SettingInputs({
  settings,
  onChange,
}: {
  settings: Settings;
  onChange: (settings: Settings) => void;
}): ReactNode {
  const options = useLocaleOptions();
  const { encoding, locale, sourceLocale, targetColumn } = settings;
  const setter = (name: Setting) => (value: string | null) =>
    onChange({ ...settings, [name]: value });
  return (
    <>
      {encoding !== undefined && <EncodingInput value={encoding} onChange={setter('encoding')} />}
      {sourceLocale !== undefined && (
        <SelectInput
          label="Translated from"
          options={options}
          value={sourceLocale}
          onChange={setter('sourceLocale')}
        />
      )}
      {locale !== undefined && (
        <SelectInput
          label="Translated into"
          options={options}
          value={locale}
          onChange={setter('locale')}
        />
      )}
      {targetColumn !== undefined && (
        <TextInput
          label="Heading of the column with the translations"
          value={targetColumn ?? ''}
          onChange={setter('targetColumn')}
        />
      )}
    </>
  );
}

/** Sends a file as soon as it is chosen, and asks for whatever the file leaves open. */
export function FileDialog<Answer>({
  title,
  help,
  accept,
  route,
  parameters,
  ...on
}: FileDialogProps<Answer>): ReactNode {
  const [file, setFile] = useState<File>();
  const [settings, setSettings] = useState<Settings>({});
  const [sentBytes, setSentBytes] = useState(0);

  function send(sent: File, given: Settings, more?: Record<string, string>): Promise<Answer> {
    const named = Object.entries({ name: sent.name, ...given, ...more }).flatMap(([key, value]) =>
      value ? [[key, value]] : [],
    );
    setSentBytes(0);
    return uploadFile<Answer>(`${route}?${new URLSearchParams(named)}`, sent, {
      onProgress: setSentBytes,
    });
  }

  const sending = useMutation({
    mutationFn: ([sent, given]: [File, Settings]) => send(sent, given, parameters),
    onSuccess: (answer) => on.onAnswer?.(answer),
    onError(error) {
      const asked =
        error instanceof RequestError && (error.details.settledBy as Setting | undefined);
      if (asked) setSettings((all) => ({ [asked]: null, ...all }));
    },
  });

  function take([chosen]: File[]): void {
    if (!chosen) return;
    setFile(chosen);
    setSettings({});
    sending.mutate([chosen, {}]);
  }

  const isSent = !file || sentBytes >= file.size;
  const answer =
    file && sending.data && on.renderAnswer?.(sending.data, (more) => send(file, settings, more));
  return (
    <Dialog title={title} onClose={on.onClose}>
      <DropZone label="Drop to import" onDrop={take} isDisabled={sending.isPending}>
        <Stack gap={4}>
          <Muted>{help}</Muted>
          <Stack direction="row">
            <Button isDisabled={sending.isPending} onPress={() => chooseFiles({ accept }, take)}>
              Choose a file…
            </Button>
            <bdi>{file?.name}</bdi>
          </Stack>
          {sending.isPending && (
            <ProgressBar
              label={isSent ? 'Reading' : 'Sending'}
              value={isSent ? undefined : sentBytes}
              max={file?.size}
            />
          )}
          {sending.error && <Notice tone="danger">{errorMessage(sending.error)}</Notice>}
          {!answer && <SettingInputs settings={settings} onChange={setSettings} />}
          {answer || (
            <DialogFooter>
              <Button onPress={on.onClose}>Cancel</Button>
              {file && Object.keys(settings).length > 0 && (
                <Button
                  variant="primary"
                  isPending={sending.isPending}
                  onPress={() => sending.mutate([file, settings])}
                >
                  Continue
                </Button>
              )}
            </DialogFooter>
          )}
        </Stack>
      </DropZone>
    </Dialog>
  );
}

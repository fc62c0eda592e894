import {
  Button,
  Divider,
  LabeledContent,
  NavigationStack,
  Text,
  TextEditor,
  TextField,
  VStack,
  accessibilityHidden,
  accessibilityLabel,
  background,
  buttonStyle,
  defaultFocus,
  disabled,
  dropDestination,
  foregroundStyle,
  keyboardShortcut,
  navigationTitle,
  padding,
  textFieldStyle,
  toolbar,
  withOpacity,
} from 'quoin';
import { useState } from 'react';

export interface Draft {
  to: string;
  subject: string;
  body: string;
  attachments: readonly File[];
}

type Field = 'to' | 'subject' | 'body';

interface ComposeProps {
  draft: Draft;
  /** The field that has the caret at first. */
  startsIn: Field;
  onChange: (draft: Draft) => void;
  onSend: () => void;
  onCancel: () => void;
}

export function Compose({ draft, startsIn, onChange, onSend, onCancel }: ComposeProps) {
  const [isTargeted, setIsTargeted] = useState(false);
  const attach = (files: File[]) =>
    onChange({ ...draft, attachments: [...draft.attachments, ...files] });
  const detach = (index: number) =>
    onChange({ ...draft, attachments: draft.attachments.toSpliced(index, 1) });
  const field = (name: Field) => ({
    value: draft[name],
    onChange: (text: string) => onChange({ ...draft, [name]: text }),
    insets: { vertical: 12 },
    modifiers: [defaultFocus(name === startsIn)],
  });
  const caption = (text: string) => (
    <Text modifiers={[foregroundStyle('secondary'), accessibilityHidden()]}>{text}</Text>
  );
  const send = (
    <Button
      onPress={onSend}
      modifiers={[
        buttonStyle('borderedProminent'),
        keyboardShortcut('Enter'),
        disabled(draft.to.trim() === ''),
      ]}
    >
      Send
    </Button>
  );
  return (
    <NavigationStack>
      <VStack
        spacing={0}
        modifiers={[
          textFieldStyle('plain'),
          padding({ horizontal: 16 }),
          background(withOpacity('tint', isTargeted ? 0.12 : 0)),
          dropDestination('files', { onDrop: attach, isTargeted: setIsTargeted }),
          navigationTitle('New Message', { displayMode: 'inline' }),
          toolbar({ leading: <Button onPress={onCancel}>Cancel</Button>, trailing: send }),
        ]}
      >
        <TextField label="To" prompt="" leading={caption('To:')} {...field('to')} />
        <Divider />
        <TextField label="Subject" prompt="" leading={caption('Subject:')} {...field('subject')} />
        <Divider />
        {draft.attachments.map(({ name }, index) => (
          <LabeledContent key={index} label={name} modifiers={[padding({ vertical: 8 })]}>
            <Button
              onPress={() => detach(index)}
              modifiers={[accessibilityLabel(`Remove ${name}`)]}
            >
              Remove
            </Button>
          </LabeledContent>
        ))}
        <TextEditor label="Message" {...field('body')} />
      </VStack>
    </NavigationStack>
  );
}

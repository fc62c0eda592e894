import {
  Button,
  Divider,
  NavigationStack,
  Text,
  TextEditor,
  TextField,
  VStack,
  accessibilityHidden,
  buttonStyle,
  defaultFocus,
  disabled,
  foregroundStyle,
  keyboardShortcut,
  navigationTitle,
  padding,
  textFieldStyle,
  toolbar,
} from 'quoin';

export interface Draft {
  to: string;
  subject: string;
  body: string;
}

interface ComposeProps {
  draft: Draft;
  /** The field that has the caret at first. */
  startsIn: keyof Draft;
  onChange: (draft: Draft) => void;
  onSend: () => void;
  onCancel: () => void;
}

export function Compose({ draft, startsIn, onChange, onSend, onCancel }: ComposeProps) {
  const field = (name: keyof Draft) => ({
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
          navigationTitle('New Message', { displayMode: 'inline' }),
          toolbar({ leading: <Button onPress={onCancel}>Cancel</Button>, trailing: send }),
        ]}
      >
        <TextField label="To" prompt="" leading={caption('To:')} {...field('to')} />
        <Divider />
        <TextField label="Subject" prompt="" leading={caption('Subject:')} {...field('subject')} />
        <Divider />
        <TextEditor label="Message" {...field('body')} />
      </VStack>
    </NavigationStack>
  );
}

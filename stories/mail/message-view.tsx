import {
  Circle,
  Divider,
  HStack,
  ScrollView,
  Text,
  ToolbarSpacer,
  VStack,
  accessibilityHeading,
  accessibilityHidden,
  background,
  bold,
  colorGradient,
  font,
  foregroundStyle,
  frame,
  keyboardShortcut,
  lineSpacing,
  navigationTitle,
  padding,
  symbolEffect,
  symbolVariant,
  textSelection,
  toolbar,
  useEnvironment,
} from 'quoin';
import { useEffect } from 'react';
import { useEffectEvent } from 'react';
import { Action, actionsFor } from './actions.js';
import { icons } from './icons.js';
import type { Message } from './messages.js';
import type { Mail } from './use-mail.js';

const Avatar = ({ name }: { name: string }) => (
  <Text
    modifiers={[
      font({ size: 18, weight: 'semibold' }),
      foregroundStyle('white'),
      frame({ width: 44, height: 44 }),
      background(colorGradient('gray'), { in: <Circle /> }),
      accessibilityHidden(),
    ]}
  >
    {name
      .match(/\b\p{Lu}/gu)
      ?.slice(0, 2)
      .join('')}
  </Text>
);

export function MessageView({
  message,
  mail,
  onReply,
}: {
  message: Message;
  mail: Mail;
  onReply: () => void;
}) {
  const { id, sender, subject, body, date, isFlagged } = message;
  const { flag, archive, trash } = actionsFor(mail, message);
  const markRead = useEffectEvent(() => mail.change([id], { isUnread: false }));
  useEffect(() => markRead(), [id]);
  const bar = (
    <>
      <Action
        {...flag}
        modifiers={[
          symbolVariant(isFlagged ? 'fill' : 'none'),
          symbolEffect('bounce', { value: isFlagged }),
        ]}
      />
      <Action {...archive} />
      <Action {...trash} modifiers={[keyboardShortcut('Backspace')]} />
      <ToolbarSpacer />
      <Action icon={icons.reply} title="Reply" onPress={onReply} />
    </>
  );
  return (
    <ScrollView
      modifiers={[
        navigationTitle('', { displayMode: 'inline' }),
        toolbar({ trailing: bar }),
        background('background'),
      ]}
    >
      <VStack alignment="leading" spacing={16} modifiers={[textSelection('enabled'), padding(20)]}>
        <HStack spacing={12}>
          <Avatar name={sender} />
          <VStack alignment="leading" spacing={1}>
            <Text modifiers={[font('headline')]}>{sender}</Text>
            <Text modifiers={[font('subheadline'), foregroundStyle('secondary')]}>
              {date.toLocaleString(useEnvironment('locale'), {
                dateStyle: 'long',
                timeStyle: 'short',
              })}
            </Text>
          </VStack>
        </HStack>
        <Divider />
        <Text modifiers={[font('title2'), bold(), accessibilityHeading(2)]}>{subject}</Text>
        <Text modifiers={[lineSpacing(3)]}>{body}</Text>
      </VStack>
    </ScrollView>
  );
}

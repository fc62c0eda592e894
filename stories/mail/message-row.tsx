import {
  Circle,
  Divider,
  HStack,
  Icon,
  Spacer,
  Text,
  VStack,
  accessibilityLabel,
  contextMenu,
  draggable,
  fill,
  font,
  foregroundStyle,
  frame,
  layoutPriority,
  lineLimit,
  padding,
  swipeActions,
  symbolVariant,
  tint,
  useEnvironment,
} from 'quoin';
import { Action, actionsFor } from './actions.js';
import { icons } from './icons.js';
import { briefDate, type Message } from './messages.js';
import { MESSAGE, type Mail } from './use-mail.js';

export function MessageRow({ message, mail }: { message: Message; mail: Mail }) {
  const { sender, subject, body, date, isUnread, isFlagged } = message;
  const { read, flag, archive, trash } = actionsFor(mail, message);
  const secondary = [font('subheadline'), foregroundStyle('secondary')];
  return (
    <HStack
      alignment="top"
      spacing={8}
      modifiers={[
        swipeActions(<Action {...read} modifiers={[tint('blue')]} />, { edge: 'leading' }),
        swipeActions(
          <>
            <Action {...trash} role="destructive" />
            <Action {...archive} modifiers={[tint('purple')]} />
            <Action {...flag} modifiers={[tint('orange')]} />
          </>,
        ),
        contextMenu(
          <>
            <Action {...read} />
            <Action {...flag} />
            <Action {...archive} />
            <Divider />
            <Action {...trash} role="destructive" />
          </>,
        ),
        draggable(MESSAGE, message, { label: subject }),
      ]}
    >
      <Circle
        modifiers={[
          fill(isUnread ? 'accent' : 'clear'),
          frame({ width: 10, height: 10 }),
          isUnread && accessibilityLabel('Unread'),
          padding({ top: 6 }),
        ]}
      />
      <VStack alignment="leading" spacing={1} modifiers={[lineLimit(1)]}>
        <HStack alignment="firstTextBaseline" spacing={6}>
          <Text modifiers={[font('headline')]}>{sender}</Text>
          <Spacer />
          {isFlagged && (
            <Icon
              icon={icons.flag}
              label="Flagged"
              modifiers={[font('footnote'), symbolVariant('fill'), foregroundStyle('orange')]}
            />
          )}
          <Text modifiers={[secondary, layoutPriority(1)]}>
            {briefDate(date, useEnvironment('locale'))}
          </Text>
        </HStack>
        <Text modifiers={[font('subheadline')]}>{subject}</Text>
        <Text modifiers={[secondary, lineLimit(2)]}>{body.replaceAll('\n\n', ' ')}</Text>
      </VStack>
    </HStack>
  );
}

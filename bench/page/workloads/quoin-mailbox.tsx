import {
  Circle,
  font,
  ForEach,
  foregroundStyle,
  frame,
  HStack,
  LazyVStack,
  padding,
  ScrollView,
  Spacer,
  Text,
  VStack,
} from 'quoin';
import { memo } from 'react';
import type { Mail, Mailbox } from './mail.js';

const Row = memo(function Row({ mail }: { mail: Mail }) {
  return (
    <HStack modifiers={[padding({ horizontal: 16, vertical: 8 })]}>
      <Circle modifiers={[foregroundStyle(mail.color), frame({ width: 32, height: 32 })]} />
      <VStack alignment="leading" spacing={2}>
        <Text modifiers={[font('headline')]}>{mail.title}</Text>
        <Text modifiers={[font('footnote'), foregroundStyle('secondary')]}>{mail.body}</Text>
      </VStack>
      <Spacer />
      <Text modifiers={[font('caption'), foregroundStyle('secondary')]}>{mail.time}</Text>
    </HStack>
  );
});

export const QuoinMailbox = ({ data: { mail } }: { data: Mailbox }) => (
  <ScrollView>
    <VStack spacing={0}>
      {mail.map((each) => (
        <Row key={each.id} mail={each} />
      ))}
    </VStack>
  </ScrollView>
);

const buildRow = (each: Mail) => <Row mail={each} />;

export const QuoinLazyMailbox = ({ data: { mail } }: { data: Mailbox }) => (
  <ScrollView>
    <LazyVStack spacing={0}>
      <ForEach data={mail}>{buildRow}</ForEach>
    </LazyVStack>
  </ScrollView>
);

import { font, Host, HStack, Text, VStack } from 'quoin';

export const SmallPrint = ({ painter }) => (
  <Host painter={painter}>
    <VStack spacing={0} modifiers={[font('caption2')]}>
      <HStack spacing={0}>
        <Text>Left</Text>
        <Text>Right</Text>
      </HStack>
      <Text>Below</Text>
    </VStack>
  </Host>
);

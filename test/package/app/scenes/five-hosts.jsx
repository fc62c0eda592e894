import { font, Host, Text } from 'quoin';

export const FiveHosts = () =>
  [1, 2, 3, 4, 5].map((number) => (
    <Host key={number}>
      <Text>{`Host ${number}`}</Text>
      <Text modifiers={[font({ design: 'monospaced' })]}>A second font</Text>
    </Host>
  ));

import { Host, Text, VStack } from 'quoin';

/** A server component may use views, as long as it passes them no functions. */
export default function Page() {
  return (
    <Host fallback={<p>Loading</p>}>
      <VStack alignment="leading">
        <Text>From the server</Text>
      </VStack>
    </Host>
  );
}

import { createRoot } from 'react-dom/client';
import { Host, Text, VStack } from 'quoin';

createRoot(document.getElementById('root')).render(
  <Host>
    <VStack>
      <Text>Platform 9</Text>
    </VStack>
  </Host>,
);

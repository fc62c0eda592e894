import { createRoot } from 'react-dom/client';
import { font, Host, registerFont, Text } from 'quoin';

// The test copies the file into public.
registerFont({ family: 'Own', source: '/own.woff2', weight: 400, italic: false });

createRoot(document.getElementById('root')).render(
  <Host>
    <Text modifiers={[font({ family: 'Own' })]}>Platform 9</Text>
  </Host>,
);

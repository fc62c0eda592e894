import { useState } from 'react';
import { Button, sheet } from 'quoin';

/** A button that presents a sheet, or an alert. */
export function Opener({ present = sheet, title = 'Open', content, ...options }) {
  const [isPresented, setIsPresented] = useState(false);
  const onDismiss = () => setIsPresented(false);
  const presentation = present(content, { isPresented, onDismiss, ...options });
  return (
    <Button onPress={() => setIsPresented(true)} modifiers={[presentation]}>
      {title}
    </Button>
  );
}

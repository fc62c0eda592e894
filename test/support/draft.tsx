import { useState } from 'react';
import { TextField } from 'quoin';

/** A field that alone knows its text, so that to remount it loses that. */
export function Draft({ label = 'Draft', ...props }) {
  const [text, setText] = useState('');
  return <TextField label={label} value={text} onChange={setText} {...props} />;
}

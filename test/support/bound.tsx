import { useState } from 'react';

/** Holds a control's value, and notes each change in `log`. */
export function Bound({ control: Control, initial, log, ...props }) {
  const [value, setValue] = useState(initial);
  const onChange = (next) => {
    log?.push(next);
    setValue(next);
  };
  return <Control value={value} onChange={onChange} {...props} />;
}

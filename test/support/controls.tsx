import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { useState } from 'react';
import { Host } from 'quoin';

/** Holds a control's value, and notes each change in `log`. */
export function Bound({ control: Control, initial, log, ...props }) {
  const [value, setValue] = useState(initial);
  const onChange = (next) => {
    log?.push(next);
    setValue(next);
  };
  return <Control value={value} onChange={onChange} {...props} />;
}

/** Renders in a Host 300 wide. `drag` takes an element and the x of each point, in the Host. */
export function showControl(painter, content) {
  const inHost = (views) => (
    <Host painter={painter} width={300}>
      {views}
    </Host>
  );
  const { rerender } = render(inHost(content));
  const user = userEvent.setup();
  const drag = (target, first, ...rest) =>
    user.pointer([
      { keys: '[MouseLeft>]', target, coords: { x: first, y: 14 } },
      ...rest.map((x) => ({ coords: { x, y: 14 } })),
      { keys: '[/MouseLeft]' },
    ]);
  return { user, drag, rerender: (views) => rerender(inHost(views)) };
}

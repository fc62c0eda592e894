import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Host } from 'quoin';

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

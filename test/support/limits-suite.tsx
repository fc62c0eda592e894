import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import * as Q from 'quoin';
import { takeMessages } from './console.ts';
import { CONTAINERS, nest } from './nesting.tsx';
import { Boundary, PAINTERS } from './views.tsx';

const padded = (count) => <Q.Text modifiers={Array(count).fill(Q.padding(0.01))}>Innermost</Q.Text>;

const Endless = () => (
  <Q.VStack>
    <Endless />
  </Q.VStack>
);

function Growing() {
  const [width, setWidth] = useState(0);
  const follow = Q.onGeometryChange((proxy) => proxy.size.width, setWidth);
  return <Q.Rectangle modifiers={[Q.frame({ width: width + 1 }), follow]} />;
}

const PAST_A_LIMIT = [
  [
    'views without end',
    <Endless />,
    '<VStack>: views are nested 401 deep here, and the limit is 400. Look for',
  ],
  [
    '5,000 modifiers',
    padded(5000),
    /<Text>: views and modifiers are nested 500\d deep here, and the limit is 1300. Use fewer/,
  ],
  [
    'deep views with many modifiers',
    nest(CONTAINERS.HStack, 300, Array(9).fill(Q.padding(1))),
    '<HStack>: views and modifiers are nested 130',
  ],
  [
    'an endless text',
    <Q.Text>{'a'.repeat(1_000_001)}</Q.Text>,
    '<Text>: the text has 1000001 characters, and the limit is 1000000. Shorten it',
  ],
  [
    'an endless letter',
    <Q.Text>a{'\u0301'.repeat(1001)}</Q.Text>,
    '<Text>: one letter of the text has more than 1000 combining marks. Remove',
  ],
  ['a layout that never settles', <Growing />, 'layout never settles: after 1000 passes'],
];

/** What must hold in jsdom and in a browser alike. `mount` gives `container` and `rerender`. */
export function describeLimits(mount) {
  describe.each(PAINTERS)('in the %s painter', (painter) => {
    const host = (view) => (
      <Q.Host painter={painter} width={400} height={400}>
        {view}
      </Q.Host>
    );

    test.each(Object.keys(CONTAINERS))(
      '%s nests 256 deep, with three modifiers each',
      async (name) => {
        const { container } = mount(host(nest(CONTAINERS[name], 256)));
        await expect.poll(() => container.textContent, { timeout: 10_000 }).toBe('Innermost');
      },
    );

    test.each(PAST_A_LIMIT)(
      '%s: a clear error, and other Hosts go on',
      async (_, view, message) => {
        const errors = [];
        const page = (failing, greeting) => (
          <>
            <Boundary onError={(error) => errors.push(error)}>{host(failing)}</Boundary>
            {host(
              <Q.HStack>
                <Q.Text>{greeting}</Q.Text>
              </Q.HStack>,
            )}
          </>
        );
        const { container, rerender } = mount(page(padded(1), 'Before'));
        rerender(page(view, 'Before'));
        await expect.poll(() => errors, { timeout: 30_000 }).toHaveLength(1);
        expect(errors[0].message).toMatch(message);
        rerender(page(view, 'After'));
        await expect.poll(() => container.textContent).toBe('After');
        takeMessages();
      },
    );
  });
}

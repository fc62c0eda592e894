import type { Decorator } from '@storybook/react-vite';
import { Host, type HostProps } from 'quoin';
import type { MouseEvent } from 'react';
import { action } from 'storybook/actions';

/** What the toolbar chooses. */
type Toolbar = Pick<HostProps, 'painter' | 'colorScheme' | 'layoutDirection' | 'dynamicTypeSize'>;

/** Storybook aims links at the window around the story, where `#terms` would replace the catalogue. */
function logLocalLink(event: MouseEvent) {
  const link = event.target instanceof Element ? event.target.closest('a[href^="#"]') : null;
  if (!link) return;
  event.preventDefault();
  action('open')(link.getAttribute('href'));
}

/**
 * Puts a story's views in a Host, on a page of the same scheme and direction. `parameters.host`
 * overrides the Host's props, or is `false` for a story that brings its own Host. With a `height` of
 * `'fill'`, the Host has all of the window.
 */
export const withHost: Decorator = (Story, { globals, parameters, viewMode }) => {
  const { painter, colorScheme, layoutDirection, dynamicTypeSize }: Toolbar = globals;
  const overrides: HostProps | false | undefined = parameters.host;
  const inspect = globals.inspector === 'inspect';
  const host = { painter, colorScheme, layoutDirection, dynamicTypeSize, inspect, ...overrides };
  const fillsWindow = host.height === 'fill';
  const page = {
    display: 'grid',
    gridTemplateColumns: 'minmax(min-content, 1fr)',
    placeItems: 'center',
    boxSizing: 'border-box',
    minHeight: viewMode === 'story' ? 'var(--page-height, 100vh)' : undefined,
    ...(fillsWindow ? { height: '100vh', gridTemplateRows: '100%' } : { padding: 24 }),
    colorScheme: host.colorScheme,
    background: host.colorScheme === 'dark' ? 'black' : 'white',
    color: 'CanvasText',
    fontFamily: 'system-ui, sans-serif',
  } as const;
  return (
    <div
      dir={host.layoutDirection === 'rightToLeft' ? 'rtl' : 'ltr'}
      style={page}
      onClick={logLocalLink}
    >
      {overrides === false ? (
        <Story />
      ) : (
        <Host width={360} {...host}>
          <Story />
        </Host>
      )}
    </div>
  );
};

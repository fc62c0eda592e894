import type { Preview } from '@storybook/react-vite';
import { ready } from 'quoin';
import { DYNAMIC_TYPE_SIZES } from '../renderer/text/text-styles.js';
import { sourceAsWritten } from './source.js';
import { withHost } from './with-host.js';

const menu = <Icon extends string>(description: string, icon: Icon, values: readonly string[]) => ({
  description,
  toolbar: { icon, dynamicTitle: true, items: values.map((value) => ({ value, title: value })) },
});

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [withHost],
  beforeAll: ready,
  globalTypes: {
    painter: menu('Painter', 'paintbrush', ['dom', 'canvas']),
    colorScheme: menu('Colour scheme', 'mirror', ['light', 'dark']),
    layoutDirection: menu('Direction', 'transfer', ['leftToRight', 'rightToLeft']),
    dynamicTypeSize: menu('Type size', 'paragraph', DYNAMIC_TYPE_SIZES),
    inspector: menu('Layout inspector', 'ruler', ['no inspector', 'inspect']),
  },
  initialGlobals: {
    painter: 'dom',
    colorScheme: 'light',
    layoutDirection: 'leftToRight',
    dynamicTypeSize: 'large',
    inspector: 'no inspector',
  },
  parameters: {
    layout: 'fullscreen',
    controls: { exclude: ['modifiers'] },
    // Source rebuilt from the elements would show each modifier as an opaque object.
    docs: {
      codePanel: true,
      source: { type: 'code', transform: sourceAsWritten },
      canvas: { sourceState: 'shown' },
    },
    options: {
      storySort: {
        order: [
          'Demo',
          'Mail',
          'How layout works',
          'Views',
          'Controls',
          'Structure',
          'Presentation',
          'Look',
          'Modifiers',
          '*',
          'Recipes',
        ],
      },
    },
  },
};

export default preview;

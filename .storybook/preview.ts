import type { Preview } from '@storybook/react-vite';
import { ready } from 'quoin';
import { DYNAMIC_TYPE_SIZES } from '../renderer/text/text-styles.js';
import { controlsForArgsOnly } from './controls.js';
import { withHost } from './with-host.js';
import { withRecovery } from './with-recovery.js';

const menu = <Icon extends string>(description: string, icon: Icon, values: readonly string[]) => ({
  description,
  toolbar: { icon, dynamicTitle: true, items: values.map((value) => ({ value, title: value })) },
});

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [withHost, withRecovery],
  argTypesEnhancers: [controlsForArgsOnly],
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
    docs: {
      codePanel: true,
      // Source rebuilt from the elements would show each modifier as an opaque object.
      source: { type: 'code', language: 'tsx' },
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

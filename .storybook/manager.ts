import { addons } from 'storybook/manager-api';

addons.setConfig({
  // The whole apps have no controls, and need the room.
  layoutCustomisations: {
    showPanel: ({ storyId }, isShown) => isShown && !/^(demo|mail)--/.test(storyId ?? ''),
  },
});

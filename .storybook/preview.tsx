import type { Preview } from '@storybook/react-vite';
import { Sandbox } from '../packages/ui/src/samples/Sandbox';

const station = { display: 'flex', height: '100vh' };
const component = { maxWidth: 720 };

export default {
  globalTypes: {
    theme: { toolbar: { title: 'Theme', icon: 'contrast', items: ['light', 'dark'] } },
  },
  initialGlobals: { theme: 'light' },
  decorators: [
    (Story, { globals, parameters }) => {
      document.documentElement.dataset.theme = String(globals.theme);
      return (
        <Sandbox>
          <div style={parameters.layout === 'fullscreen' ? station : component}>
            <Story />
          </div>
        </Sandbox>
      );
    },
  ],
} satisfies Preview;

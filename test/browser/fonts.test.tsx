import { font, Host, ready, Text } from 'quoin';
import 'quoin/testing';
import { describeRegistration, SAMPLE } from '../support/font-suite.tsx';
import { mount } from './support/page.ts';

const addressOf = (file) => `/node_modules/source-sans/${file}`;

describeRegistration({
  addressOf,
  settle: ready,
  bytesOf: async (file) => new Uint8Array(await (await fetch(addressOf(file))).arrayBuffer()),
  show(family, painter) {
    const { container } = mount(
      <Host painter={painter}>
        <Text modifiers={[font({ family })]}>{SAMPLE}</Text>
      </Host>,
    );
    return () => container.querySelector('.quoin-text').getBoundingClientRect().width;
  },
});

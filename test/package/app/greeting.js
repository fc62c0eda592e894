import { createElement as h } from 'react';
import { Host, Text } from 'quoin';

export const greeting = h(Host, { fallback: h('p', null, 'Loading') }, h(Text, null, 'Hello'));

import { createElement as h } from 'react';
import { Color, frame, HStack, Spacer, testID, Text } from 'quoin';
import { layout } from 'quoin/testing';

const box = h(Color, {
  color: 'red',
  modifiers: [frame({ width: 30, height: 20 }), testID('box')],
});
const row = layout(h(HStack, null, h(Spacer), box), { width: 100 });
const text = layout(h(Text, { modifiers: [testID('text')] }, 'Hello world'), { width: 60 });

console.log(JSON.stringify({ box: row.frame('box'), lines: text.lines('text') }));

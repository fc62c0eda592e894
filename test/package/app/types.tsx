import type { JSX as ReactJSX } from 'react';
import { ForEach, frame, Host, Text, VStack } from 'quoin';
import { layout } from 'quoin/testing';

export const list = (
  <Host painter="canvas">
    <ForEach data={[{ id: 1, name: 'Tea' }]}>
      {(item) => <Text modifiers={[frame({ width: 80 })]}>{item.name}</Text>}
    </ForEach>
  </Host>
);

export const width: number = layout(<Text>Tea</Text>).size.width;

// @ts-expect-error A column has no such alignment.
export const misaligned = <VStack alignment="top" />;

// @ts-expect-error There is no global JSX namespace.
export type Global = JSX.IntrinsicElements;

type Standard =
  keyof HTMLElementTagNameMap | keyof HTMLElementDeprecatedTagNameMap | keyof SVGElementTagNameMap;
type AddedByReact = 'noindex' | 'webview';
type None<Tags extends never> = Tags;
export type AddedByQuoin = None<Exclude<keyof ReactJSX.IntrinsicElements, Standard | AddedByReact>>;

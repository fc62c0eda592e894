import { render, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { Bell, Heart, icons } from 'lucide';
import {
  environment,
  font,
  Host,
  Icon,
  Image,
  Label,
  scaledToFill,
  scaledToFit,
  testID,
  Text,
} from 'quoin';
import { layout } from 'quoin/testing';
import { iconPaths, readIcon } from '../../../components/images/icon-path.ts';
import { loadImage } from '../../../components/images/image-load.ts';
import { Check } from '../../../renderer/values/check.ts';
import { Box, frames, PAINTERS } from '../../support/views.tsx';

const picture = Object.assign(document.createElement('canvas'), { width: 200, height: 100 });
const sizeOf = (view) => Object.values(layout(view, { width: 80, height: 80 }).size);

test.each([
  [<Image source={picture} />, [200, 100]],
  [<Image source={picture} scale={2} />, [100, 50]],
  [<Image source={picture} resizable />, [80, 80]],
  [<Image source={picture} resizable modifiers={[scaledToFit()]} />, [80, 40]],
  [<Image source={picture} resizable modifiers={[scaledToFill()]} />, [160, 80]],
  [<Image source="/late.png" />, [0, 0]],
  [<Image source="/late.png" placeholder={<Box w={30} h={20} />} />, [30, 20]],
  [<Image source="/late.png" resizable placeholder={<Box w={30} h={20} />} />, [80, 80]],
  [<Icon icon={Heart} />, [20, 20]],
  [<Icon icon={Heart} modifiers={[font({ size: 40 })]} />, [48, 48]],
  [<Icon icon={Heart} modifiers={[environment('dynamicTypeSize', 'xxxLarge')]} />, [28, 28]],
])('size %#', (view, expected) => {
  expect(sizeOf(view)).toEqual(expected);
});

test('a URL is loaded once, until many others have been', () => {
  const first = loadImage('/shared.png');
  expect(loadImage('/shared.png')).toBe(first);
  for (let index = 0; index < 200; index++) loadImage(`/${index}.png`);
  expect(loadImage('/shared.png')).not.toBe(first);
});

test('every icon of the set can be read, and lies on its grid', () => {
  const strays = Object.keys(icons).filter((name) => {
    const { stroked, filled } = iconPaths(readIcon(icons[name], new Check(name)), 2);
    const { x, y, width, height } = stroked.addPath(filled).boundingRect;
    return !(Math.min(x, y) >= 0 && Math.max(x + width, y + height) <= 24 && width + height > 0);
  });
  expect(strays).toEqual([]);
});

test('a label centres any icon on its first line, as it does an Icon', () => {
  const label = (icon) =>
    layout(
      <Label icon={icon}>
        <Text modifiers={[testID('title')]}>{'One\nTwo'}</Text>
      </Label>,
    );
  const withIcon = frames(
    label(<Icon icon={Heart} modifiers={[testID('icon')]} />),
    'icon',
    'title',
  );
  expect(frames(label(<Box w={20} h={20} id="icon" />), 'icon', 'title')).toEqual(withIcon);
  expect(withIcon.title[0]).toBe(28);
  expect(Math.abs(withIcon.icon[1] - withIcon.title[1])).toBeLessThan(1);
});

test.each([
  [<Image />, '<Image>: source is undefined'],
  [<Image source={picture} renderingMode="tint" />, '<Image>: renderingMode is "tint"'],
  [<Icon icon="heart" />, '<Icon>: icon is "heart"'],
  [<Icon icon="<svg/>" />, 'make one of SVG markup with svgIcon()'],
  [<Icon icon={[['script', {}]]} />, '<Icon>: an element of the icon is "script"'],
])('a mistake throws: %#', (view, message) => {
  expect(() => layout(view)).toThrow(message);
});

describe.each(PAINTERS)('in the %s painter', (painter) => {
  test('an image is an <img>, whose URL and text stay as they are', () => {
    const text = '"><b>bold</b>';
    const { container } = render(
      <Host painter={painter}>
        <Image source={`data:,${text}`} alt={text} placeholder="Loading" />
      </Host>,
    );
    expect(screen.getByRole('img', { name: text }).src).toBe(new URL(`data:,${text}`).href);
    expect(screen.getByText('Loading')).toBeInTheDocument();
    expect(container.querySelector('b')).toBeNull();
  });

  test('only an icon with a label is read out', () => {
    render(
      <Host painter={painter}>
        <Icon icon={Heart} label="Liked" />
        <Label icon={Bell}>Alerts</Label>
      </Host>,
    );
    expect(screen.getByRole('img')).toHaveAccessibleName('Liked');
  });
});

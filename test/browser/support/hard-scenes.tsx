// Views that an engine has drawn wrongly for want of a feature.
import * as Q from 'quoin';
import { range } from '../../support/views.tsx';

const square = Q.frame({ width: 100, height: 100 });
const LEFT = { color: '#f00', radius: 3, x: -20 };
const RIGHT = { color: '#00f', radius: 3, x: 20 };
const sunset = Q.linearGradient({ colors: ['yellow', 'orange'] });

/** Stripes of one pixel, which average to grey. */
function stripes() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 1500, height: 1500 });
  const context = canvas.getContext('2d');
  for (let x = 0; x < 1500; x += 6) context.fillRect(x, 0, 3, 1500);
  return canvas.toDataURL();
}

const secret = (...modifiers) => (
  <Q.Text modifiers={[Q.font('largeTitle'), Q.bold(), Q.blur(6), modifiers]}>PIN 4821</Q.Text>
);

function drawFiltered(context) {
  context.addFilter({ type: 'blur', radius: 12 });
  context.addFilter({ type: 'shadow', ...RIGHT, x: 60 });
  context.fill(new Q.Path().addRect({ x: 60, y: 80, width: 80, height: 80 }), '#000');
}

export const HARD_SCENES = {
  blur: secret(),
  'blur in a mask': secret(Q.padding(30), Q.mask(<Q.Rectangle />)),
  'filters in a Canvas': <Q.Canvas draw={drawFiltered} />,
  'inner shadow': (
    <Q.Circle
      modifiers={[Q.fill(Q.innerShadow('yellow', { color: '#000', radius: 8, x: 8 })), square]}
    />
  ),
  'two shadows in a style': (
    <Q.Circle modifiers={[Q.fill(Q.dropShadow(Q.dropShadow('white', LEFT), RIGHT)), square]} />
  ),
  'two shadows on a view': (
    <Q.Circle modifiers={[Q.fill('white'), square, Q.shadow(LEFT), Q.shadow(RIGHT)]} />
  ),
  'text over a gradient in a scaled scroll view': (
    <Q.HStack modifiers={[Q.scaledToFrame({})]}>
      <Q.Color color="teal" modifiers={[Q.frame({ width: 500, height: 400 })]} />
      <Q.ScrollView modifiers={[Q.frame({ width: 400, height: 400 })]}>
        <Q.Text
          modifiers={[
            Q.font({ size: 90 }),
            Q.frame({ width: 380, height: 600, alignment: 'top' }),
            Q.background(sunset),
          ]}
        >
          Over
        </Q.Text>
      </Q.ScrollView>
    </Q.HStack>
  ),
  'ink bounds': (
    <Q.Text modifiers={[Q.font({ size: 160 }), Q.textBounds('ink'), Q.background('teal')]}>
      17
    </Q.Text>
  ),
  'overhang of truncated text': (
    <Q.Text
      modifiers={[Q.font({ size: 70, design: 'serif' }), Q.italic(), Q.lineLimit(1), Q.padding(30)]}
    >
      jay feathers
    </Q.Text>
  ),
  'overhang in a long stack': (
    <Q.ScrollView>
      <Q.VStack modifiers={[Q.font({ size: 62, design: 'serif' }), Q.italic(), Q.padding(40)]}>
        {range(0, 200).map((row) => (
          <Q.Text key={row}>jf</Q.Text>
        ))}
      </Q.VStack>
    </Q.ScrollView>
  ),
  brackets: <Q.Text modifiers={[Q.font({ size: 44 })]}>שלום (test)</Q.Text>,
  'a large image drawn small': (
    <Q.Image
      source={stripes()}
      alt=""
      resizable
      modifiers={[Q.frame({ width: 110, height: 110 })]}
    />
  ),
  tracking: (
    <Q.HStack spacing={0}>
      <Q.Text modifiers={[Q.tracking(6), Q.background('teal')]}>AVATAR WAY</Q.Text>
      <Q.Text>next</Q.Text>
    </Q.HStack>
  ),
};

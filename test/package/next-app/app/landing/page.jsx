import {
  accessibilityHeading,
  Animation,
  animation,
  background,
  Capsule,
  Color,
  fill,
  font,
  foregroundStyle,
  frame,
  glassEffect,
  Host,
  hStackLayout,
  Label,
  Layout,
  linearGradient,
  Link,
  padding,
  Path,
  Shape,
  svgIcon,
  Text,
  Transition,
  transition,
  withOpacity,
} from 'quoin';

const corner = new Path().move({ x: 0, y: 0 });
corner.addLine({ x: 20, y: 0 }).addLine({ x: 0, y: 20 });

const dot = svgIcon('<svg viewBox="0 0 8 8"><circle cx="4" cy="4" r="4"/></svg>');
const coming = Transition.asymmetric({
  insertion: Transition.opacity.combined(Transition.scale()),
  removal: Transition.slide,
});

/** A server component, which Next.js renders once when it builds. */
export default function Page() {
  return (
    <Host prerender={{ widths: [464] }}>
      <Text modifiers={[font('title'), padding(), accessibilityHeading(1)]}>
        Made on the server
      </Text>
      <Layout
        layout={hStackLayout({ spacing: 4 })}
        modifiers={[
          animation(Animation.spring().delay(1), 1),
          transition(coming.animation(Animation.default)),
        ]}
      >
        <Shape
          path={corner}
          modifiers={[
            fill(withOpacity(linearGradient({ colors: ['red', 'blue'] }), 0.5)),
            frame({ width: 20, height: 20 }),
          ]}
        />
        <Color color={withOpacity('green', 0.5)} modifiers={[frame({ width: 20, height: 20 })]} />
        <Label icon={dot} modifiers={[foregroundStyle('secondary')]}>
          With an icon
        </Label>
      </Layout>
      {Array.from({ length: 30 }, (_, row) => (
        <Text
          key={row}
          modifiers={[background('yellow', { in: <Capsule /> }), glassEffect({ in: <Capsule /> })]}
        >{`Row ${row}`}</Text>
      ))}
      <Link destination="/notes">Notes</Link>
    </Host>
  );
}

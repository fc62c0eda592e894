import * as Q from 'quoin';

const within = (View, props) => (inner, modifiers) => (
  <View {...props} modifiers={modifiers}>
    {inner}
  </View>
);
const builtIn = (Reader) => (inner, modifiers) => (
  <Reader modifiers={modifiers}>{() => inner}</Reader>
);
const attached = (attach) => (inner, modifiers) => (
  <Q.Color color="clear" modifiers={[attach(inner), modifiers]} />
);

/** Each way to put one view inside another. */
export const CONTAINERS = {
  VStack: within(Q.VStack),
  HStack: within(Q.HStack),
  ZStack: within(Q.ZStack),
  Grid: within(Q.Grid),
  Flex: within(Q.Flex),
  HFlow: within(Q.HFlow),
  VMasonry: within(Q.VMasonry, { columns: 1 }),
  Layout: within(Q.Layout, { layout: Q.vStackLayout() }),
  ViewThatFits: within(Q.ViewThatFits),
  ScrollView: within(Q.ScrollView),
  LazyVStack: within(Q.LazyVStack),
  Group: within(Q.Group),
  GeometryReader: builtIn(Q.GeometryReader),
  overlay: attached(Q.overlay),
};

const MODIFIERS = [Q.padding(0.25), Q.frame({ minWidth: 1 }), Q.background('clear')];

/** A Text inside so many containers. */
export function nest(container, depth, modifiers = MODIFIERS) {
  let view = <Q.Text>Innermost</Q.Text>;
  for (let level = 0; level < depth; level++) view = container(view, modifiers);
  return view;
}

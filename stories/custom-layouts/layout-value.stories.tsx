import type { Meta, StoryObj } from '@storybook/react-vite';
import { Layout, layoutValue, layoutValueKey, Text, vStackLayout } from 'quoin';

export default { title: 'Modifiers/layoutValue' } satisfies Meta;

const Indent = layoutValueKey({ defaultValue: 0 });

const column = vStackLayout({ alignment: 'leading', spacing: 0 });

const outline: Layout = {
  sizeThatFits: (proposal, subviews) => ({
    width: proposal.width ?? 200,
    height: column.sizeThatFits({}, subviews).height,
  }),
  placeSubviews(bounds, _, subviews) {
    let { y } = bounds;
    for (const subview of subviews) {
      subview.place({ x: bounds.x + 24 * subview.value(Indent), y });
      y += subview.sizeThatFits({}).height;
    }
  },
};

export const Basic: StoryObj = {
  render: () => (
    <Layout layout={outline}>
      <Text>Type</Text>
      <Text modifiers={[layoutValue(Indent, 1)]}>Serif</Text>
      <Text modifiers={[layoutValue(Indent, 2)]}>Garamond</Text>
    </Layout>
  ),
};

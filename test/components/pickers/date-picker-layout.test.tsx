import { DatePicker, Form, Text, environment, testID } from 'quoin';
import { layout } from 'quoin/testing';
import { expect, test } from 'vitest';

function rowAt(size) {
  const result = layout(
    <Form modifiers={[environment('dynamicTypeSize', size)]}>
      <DatePicker
        label={<Text modifiers={[testID('label')]}>Starts</Text>}
        value={new Date(2027, 8, 28, 22, 45)}
        modifiers={[environment('locale', 'en-US'), testID('row')]}
      />
    </Form>,
    { width: 375, height: 600 },
  );
  const [row, label] = [result.frame('row'), result.frame('label')];
  return { row, label, lines: result.lines('label') };
}

test('the value is beside the label where there is room', () => {
  const { row, label } = rowAt('large');
  expect(label.y + label.height / 2).toBeCloseTo(row.y + row.height / 2);
  expect(row.height).toBeCloseTo(label.height + 14);
});

test.each([
  ['xxxLarge', 1],
  ['accessibility3', 2],
])('at %s the value takes %d lines under the label', (size, count) => {
  const { row, label, lines } = rowAt(size);
  expect(lines).toEqual(['Starts']);
  expect(label.y).toBeCloseTo(row.y);
  const pill = label.height + 14;
  expect(row.height).toBeCloseTo(label.height + 8 + count * pill + (count - 1) * 4);
});

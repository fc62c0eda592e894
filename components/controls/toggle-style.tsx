import { createElement, type ComponentType, type ReactElement } from 'react';
import { EnvironmentKey } from '../../renderer/values/index.js';
import { buttonStyleKey } from '../buttons/button-style.js';
import { pressable, useStyledButton } from '../buttons/button.js';
import { labelsHiddenKey } from '../core/control-keys.js';
import { element } from '../core/element.js';
import { defineModifier, modifier } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { checkStyleChoice } from '../core/style-choice.js';
import type { IconData } from '../images/icon-path.js';
import { Icon } from '../images/icon.js';
import { LabeledRow } from '../labels/labeled-row.js';
import { fill, strokeBorder } from '../shapes/shape-modifiers.js';
import { RoundedRectangle } from '../shapes/shapes.js';
import { HStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { bold } from '../text/font.js';
import { asView } from '../text/text.js';
import { toggleLookKey, type ToggleLookProps } from './looks.js';

/** What a custom toggle style is given. All that it draws can be pressed. */
export interface ToggleStyleProps {
  /** The toggle's label, as one view. */
  label: ReactElement;
  isOn: boolean;
}

/** A built-in look, or a component that draws the toggle. */
export type ToggleStyle = 'switch' | 'button' | 'checkbox' | ComponentType<ToggleStyleProps>;

const customKey = new EnvironmentKey<ComponentType<ToggleStyleProps> | null>(null);

const CHECK: IconData = [['path', { d: 'M6 12.5l4.2 4.2L18 8' }]];

const BORDERED = ['bordered', 'borderedProminent'] as const;
const GLASS = ['glass', 'glassProminent'] as const;

/** How a button looks when it is off and when it is on, under each `buttonStyle`. */
const BUTTON_LOOKS = {
  plain: ['plain', 'borderless'],
  borderless: BORDERED,
  bordered: BORDERED,
  borderedProminent: BORDERED,
  glass: GLASS,
  glassProminent: GLASS,
} as const;

function ButtonToggle({ label, value, onToggle, control, modifiers }: ToggleLookProps) {
  const attributes = {
    'aria-pressed': String(value),
    'aria-labelledby': label ? undefined : control.labelledBy,
  };
  const look = modifier('toggleStyle', (chain) => {
    const style = chain.environment.get(buttonStyleKey);
    if (typeof style === 'string')
      chain.inherit(buttonStyleKey, BUTTON_LOOKS[style][value ? 1 : 0]);
    else if (value) chain.apply(foregroundStyle('tint'));
  });
  return useStyledButton(
    'Toggle',
    { onPress: onToggle, children: label, modifiers: [look, modifiers] },
    { attributes },
  );
}

function Checkbox({ label, isOn }: ToggleStyleProps): ReactElement {
  const look = isOn ? fill('tint') : strokeBorder('secondary', { lineWidth: 1.5 });
  return (
    <HStack spacing={8} alignment="firstTextBaseline">
      <Icon
        icon={CHECK}
        modifiers={[
          foregroundStyle(isOn ? 'onTint' : 'clear'),
          bold(),
          background(<RoundedRectangle cornerRadius={6} modifiers={[look]} />),
        ]}
      />
      {label}
    </HStack>
  );
}

function DrawnToggle({ label, value, onToggle, control, modifiers }: ToggleLookProps) {
  const { environment, labelId } = control;
  const scope = useScope('<Toggle>');
  const Style = environment.get(customKey) ?? Checkbox;
  const isHidden = environment.get(labelsHiddenKey);
  const attributes = {
    role: Style === Checkbox ? 'checkbox' : 'switch',
    'aria-checked': String(value),
    'aria-labelledby': control.labelledBy,
  };
  const title =
    label && !isHidden ? (
      <HStack modifiers={[element({ attributes: { id: labelId } })]}>{asView(label)}</HStack>
    ) : (
      <></>
    );
  const toggle = (
    <HStack modifiers={[pressable(onToggle, { element: { attributes } }), !isHidden && modifiers]}>
      {createElement(Style, { label: title, isOn: value })}
    </HStack>
  );
  const owner = { name: 'Toggle', scope, labelId };
  return isHidden ? <LabeledRow {...{ owner, label, modifiers }}>{toggle}</LabeledRow> : toggle;
}

const LOOKS = { switch: null, button: ButtonToggle, checkbox: DrawnToggle };

/**
 * Sets the look of the Toggles inside. It is `'switch'` by default.
 * @example <Toggle label="Bold" value={isBold} onChange={setIsBold} modifiers={[toggleStyle('button')]} />
 */
export const toggleStyle = defineModifier('toggleStyle', (chain, style: ToggleStyle) => {
  checkStyleChoice(style, Object.keys(LOOKS), chain.check);
  const isNamed = typeof style === 'string';
  chain.inherit(toggleLookKey, isNamed ? LOOKS[style] : DrawnToggle);
  chain.inherit(customKey, isNamed ? null : style);
});

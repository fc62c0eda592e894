import { useContext, useState, type ComponentType, type ReactElement, type ReactNode } from 'react';
import { IMPLICIT_COLUMN, ImplicitStackLayer } from '../../renderer/layout/index.js';
import { hasLabelColumnKey, labelsHiddenKey } from '../core/control-keys.js';
import { element, useElementHandle } from '../core/element.js';
import { modifier } from '../core/modifier.js';
import { useScope } from '../core/scope.js';
import { useView } from '../core/use-view.js';
import { contentShape } from '../events/hit-testing.js';
import { onTapGesture } from '../events/tap-gesture.js';
import { layoutPriority } from '../frames/layout-priority.js';
import { padding } from '../frames/padding.js';
import { fill, strokeBorder } from '../shapes/shape-modifiers.js';
import { Rectangle, RoundedRectangle } from '../shapes/shapes.js';
import { HStack } from '../stacks/stacks.js';
import { background } from '../styling/background.js';
import { asView } from '../text/text.js';
import { ClearButton } from './clear-button.js';
import { isMultiline, type FieldKind } from './field-layer.js';
import { Input, toFieldInsets, type FieldProps } from './field.js';
import { textFieldStyleKey, type TextFieldStyleProps } from './text-field-style.js';
import { MessageContext, PlacedMessage } from './validation-message.js';

export interface LineFieldProps extends FieldProps {
  /** Called with the text on Enter. In a vertical field, Shift and Enter then start a new line. */
  onSubmit?: (value: string) => void;
  /** A regular expression that all of a valid text matches, as in HTML. */
  pattern?: string;
  /** A string or views before the text, inside the insets. */
  leading?: ReactNode;
  /** The same, after the text. */
  trailing?: ReactNode;
  /**
   * Whether a button that empties the field is shown while there is text.
   * @default false
   */
  showsClearButton?: boolean;
}

export interface FieldBodyProps {
  name: string;
  kind: FieldKind;
  field: LineFieldProps;
}

const STYLE_INSETS = { plain: 0, roundedBorder: { horizontal: 8, vertical: 6 } };
const GAP = 6;

/** A click on an accessory must not take the focus, and with it the keyboard, from the field. */
const keepsFocus = element({
  attributes: {},
  on: {
    mousedown: (event) => {
      if (!(event.target as Element).closest('.quoin-embedded')) event.preventDefault();
    },
  },
});

/** A field's element between its accessories, in its style. */
export function FieldBody({ name, kind, field }: FieldBodyProps): ReactElement {
  const { value, onChange, showsClearButton } = field;
  const { environment } = useScope(`<${name}>`);
  const input = useElementHandle();
  const [hasFocus, setHasFocus] = useState(false);
  const style = environment.get(textFieldStyleKey);
  const check = environment.checks.forView(name);
  const insets = toFieldInsets(
    field.insets ?? (typeof style === 'string' ? STYLE_INSETS[style] : 0),
    check,
  );

  const focus = () => input.element?.focus();
  const clear = () => {
    focus();
    onChange?.('');
  };
  const [leading, trailing] = [asView(field.leading), asView(field.trailing)];
  const canClear = showsClearButton === true && value !== '' && onChange !== undefined;
  const [hasLeading, hasTrailing] = [Boolean(leading), Boolean(trailing) || canClear];
  // The element has all the insets that it can, so that a click there places the caret.
  const own = {
    ...insets,
    leading: hasLeading ? GAP : insets.leading,
    trailing: hasTrailing ? GAP : insets.trailing,
  };
  const accessory = (side: 'leading' | 'trailing') => [
    padding({ ...insets, [side === 'leading' ? 'trailing' : 'leading']: 0 }),
    layoutPriority(1),
  ];
  const alarm = field.validationMessage ? 'red' : undefined;
  const outline = hasFocus
    ? strokeBorder(alarm ?? 'tint', { lineWidth: 2 })
    : strokeBorder(alarm ?? 'separator');
  const line = (
    <HStack
      spacing={0}
      alignment={isMultiline(kind) ? 'firstTextBaseline' : 'center'}
      modifiers={[
        style === 'roundedBorder' &&
          background(
            <RoundedRectangle cornerRadius={6} modifiers={[fill('background'), outline]} />,
          ),
        (hasLeading || hasTrailing) && [
          contentShape(<Rectangle />),
          onTapGesture(focus),
          keepsFocus,
        ],
      ]}
    >
      {hasLeading && (
        <HStack spacing={GAP} modifiers={accessory('leading')}>
          {leading}
        </HStack>
      )}
      <Input
        key={kind}
        name={name}
        kind={kind}
        field={field}
        insets={own}
        onSubmit={field.onSubmit}
        onFocusShown={setHasFocus}
        connect={(made) => (input.element = made)}
      />
      {hasTrailing && (
        <HStack spacing={GAP} modifiers={accessory('trailing')}>
          {canClear && <ClearButton onPress={clear} />}
          {trailing}
        </HStack>
      )}
    </HStack>
  );
  if (typeof style === 'string') return line;
  return <StyledField {...{ name, field, line, focus }} Style={style} isFocused={hasFocus} />;
}

interface StyledFieldProps extends Omit<FieldBodyProps, 'kind'> {
  Style: ComponentType<TextFieldStyleProps>;
  line: ReactElement;
  isFocused: boolean;
  focus: () => void;
}

/** A field inside the style would otherwise call the style again. */
const plain = modifier('textFieldStyle', (chain) => chain.inherit(textFieldStyleKey, 'plain'));

function StyledField({
  name,
  field,
  Style,
  line,
  isFocused,
  focus,
}: StyledFieldProps): ReactElement {
  const message = useContext(MessageContext);
  const view = useView(name, [plain, contentShape(<Rectangle />), onTapGesture(focus), keepsFocus]);
  const { environment } = view;
  const isLabelFree = !environment.get(hasLabelColumnKey) && !environment.get(labelsHiddenKey);
  const look = (
    <Style
      field={line}
      label={isLabelFree ? field.label : undefined}
      isFocused={isFocused}
      isEmpty={field.value === ''}
      isInvalid={message !== undefined}
      message={message ? <PlacedMessage message={message} around={environment} /> : null}
    />
  );
  return view.render(ImplicitStackLayer, IMPLICIT_COLUMN, look);
}

import type { ReactElement } from 'react';
import { useState } from 'react';
import {
  ContainerLayer,
  PreferenceKey,
  readPreference,
  type Layer,
} from '../../renderer/layout/index.js';
import { UNSPECIFIED, type Proposal, type Size } from '../../renderer/values/index.js';
import { inButtonStyle, type ButtonRole, type ButtonStyleProps } from '../buttons/button-style.js';
import { Button } from '../buttons/button.js';
import { Modified } from '../core/modified.js';
import type { ContainerProps } from '../core/modifier.js';
import { useStrings } from '../core/strings.js';
import { useView } from '../core/use-view.js';
import { frame } from '../frames/frame.js';
import { padding } from '../frames/padding.js';
import { onPreferenceChange, preference } from '../preferences/preference.js';
import { Capsule } from '../shapes/shapes.js';
import { background } from '../styling/background.js';
import { foregroundStyle } from '../styling/foreground-style.js';
import { fontWeight } from '../text/font.js';
import { multilineTextAlignment } from '../text/paragraph-style.js';

const GAP = 8;

const roleKey = new PreferenceKey<ButtonRole | 'default' | null>('role', null, (first) => first);
/** Whether any of the buttons cancels. */
const cancelsKey = new PreferenceKey('cancels', false, (first, next) => first || next);
const roleOf = (layer: Layer) => readPreference(layer, roleKey);

/** Two buttons that fit share a row, with Cancel first. Others form a column, with Cancel last. */
class ActionsLayer extends ContainerLayer<{ isColumn: boolean }> {
  protected measure({ width = 0 }: Proposal): Size {
    const bottoms = this.arrange({ width, height: undefined }, { width, height: 0 }).map(
      ({ y, size }) => y + size.height,
    );
    return { width, height: Math.max(0, ...bottoms) };
  }

  protected override arrange(_: Proposal, size: Size) {
    const { children } = this;
    const cancels = children.filter((layer) => roleOf(layer) === 'cancel');
    const others = children.filter((layer) => !cancels.includes(layer));
    const half = { width: (size.width - GAP) / 2, height: undefined };
    const fitsHalf = (layer: Layer) => roleOf(layer) && layer.size(UNSPECIFIED).width <= half.width;
    if (!this.props.isColumn && children.length === 2 && children.every(fitsHalf)) {
      return [...cancels, ...others].map((layer, index) =>
        this.placeIn(size, layer, half, index * (half.width + GAP), 0),
      );
    }
    let y = 0;
    return [...others, ...cancels].map((layer) => {
      const placement = this.placeIn(size, layer, { ...half, width: size.width }, 0, y);
      y += placement.size.height + GAP;
      return placement;
    });
  }
}

function AlertButton({ label, isPressed, role }: ButtonStyleProps): ReactElement {
  return (
    <Modified
      name="Button"
      modifiers={[
        fontWeight('medium'),
        multilineTextAlignment('center'),
        foregroundStyle(role === 'destructive' ? 'red' : 'primary'),
        padding(12),
        frame({ maxWidth: Infinity, minHeight: 48 }),
        background(isPressed ? 'fill' : 'tertiaryFill', { in: <Capsule /> }),
        preference(roleKey, role ?? 'default'),
        preference(cancelsKey, role === 'cancel'),
      ]}
    >
      {label}
    </Modified>
  );
}

/** A column of choices always ends in a way out. */
export function AlertActions({
  isColumn,
  modifiers,
  children,
}: ContainerProps & { isColumn: boolean }): ReactElement {
  const [cancels, setCancels] = useState(true);
  const { cancel } = useStrings();
  const view = useView('alert', [
    inButtonStyle(AlertButton),
    isColumn && onPreferenceChange(cancelsKey, setCancels),
    modifiers,
  ]);
  return view.render(
    ActionsLayer,
    { isColumn },
    <>
      {children}
      {!cancels && (
        <Button role="cancel" modifiers={[preference(cancelsKey, false)]}>
          {cancel}
        </Button>
      )}
    </>,
  );
}

import { useState, type ReactElement, type ReactNode } from 'react';
import { Animation } from '../../renderer/animation/index.js';
import { clamp, horizontalSizeClassKey } from '../../renderer/values/index.js';
import { transition, Transition } from '../animation/transition.js';
import { element } from '../core/element.js';
import { defineModifier, type ContainerProps } from '../core/modifier.js';
import { stringsIn, useStrings } from '../core/strings.js';
import { frame } from '../frames/frame.js';
import { present } from '../presentation/adapting.js';
import { DismissContext } from '../presentation/contexts.js';
import { checkPresentation, type PresentationOptions } from '../presentation/dialog.js';
import { Filling } from '../presentation/filling.js';
import { detached } from '../presentation/presented.js';
import { Sheet } from '../presentation/sheet.js';
import { Divider } from '../stacks/divider.js';
import { HStack } from '../stacks/stacks.js';
import { background, overlay } from '../styling/background.js';
import { asView } from '../text/text.js';
import { ColumnDivider } from '../controls/column-divider.js';
import { toWidthRange, type ColumnWidth, type WidthRange } from '../controls/column-width.js';
import { InspectorLayer } from './inspector-layer.js';
import { clipping } from './navigation-stack.js';

export interface InspectorOptions extends PresentationOptions {
  /**
   * A number fixes it. Within a range, the user can change it.
   * @default { min: 220, ideal: 280, max: 400 }
   */
  columnWidth?: ColumnWidth;
  /**
   * Its name for assistive technology.
   * @default 'Inspector'
   */
  label?: string;
}

const USUAL = { min: 220, ideal: 280, max: 400 };
const AS_SHEET = { detents: ['medium', 'large'] } as const;

interface ColumnProps extends ContainerProps, PresentationOptions {
  label: string;
  range: WidthRange;
}

/** It stays mounted while it is closed, and so opens again at the width that it was given. */
function Column({
  isPresented,
  onDismiss,
  label,
  range,
  children,
}: ColumnProps): ReactElement | null {
  const { resizeInspector } = useStrings();
  const [chosen, setChosen] = useState<number>();
  if (!isPresented) return null;
  const width = clamp(chosen ?? range.ideal, range.min, range.max);
  const edge = (
    <HStack spacing={0}>
      <Divider />
      {range.min < range.max && (
        <ColumnDivider
          label={resizeInspector}
          edge="leading"
          {...{ width, range }}
          onChange={setChosen}
        />
      )}
    </HStack>
  );
  return (
    <Filling
      name="inspector"
      modifiers={[
        frame({ minWidth: 0, idealWidth: width, maxWidth: width }),
        background('groupedBackground'),
        overlay(edge, { alignment: 'leading' }),
        element({ attributes: { role: 'complementary', 'aria-label': label } }),
        transition(Transition.move('trailing').animation(Animation.smooth({ duration: 0.35 }))),
        detached,
      ]}
    >
      <DismissContext value={() => onDismiss()}>{children}</DismissContext>
    </Filling>
  );
}

/**
 * Shows a view in a column at the trailing edge of this one, which makes way. At a compact width it is a
 * sheet. The content is mounted only while it is presented.
 * @example inspector(<Details />, { isPresented: showsDetails, onDismiss: () => setShowsDetails(false) })
 */
export const inspector = defineModifier(
  'inspector',
  (chain, content: ReactNode, options: InspectorOptions) => {
    const { check, environment } = chain;
    check.options(options, ['isPresented', 'onDismiss', 'columnWidth', 'label']);
    checkPresentation(options, check);
    const { isPresented, onDismiss, label = stringsIn(environment).inspector } = options;
    const range = toWidthRange('columnWidth', options.columnWidth, USUAL, check);
    const isCompact = environment.get(horizontalSizeClassKey) === 'compact';
    const view = asView(content);
    chain.apply(clipping);
    chain.wrapWithContent(
      InspectorLayer,
      undefined,
      <Column {...{ label, range, onDismiss }} isPresented={isPresented && !isCompact}>
        {view}
      </Column>,
    );
    const asSheet = { isPresented: isPresented && isCompact, onDismiss };
    present(chain, view, asSheet, { regular: Sheet, sizing: AS_SHEET, label });
  },
);

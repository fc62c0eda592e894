import { Fragment, type ReactNode } from 'react';
import { useView } from '../../components/core/use-view.js';
import { frame } from '../../components/frames/frame.js';
import { Text } from '../../components/text/text.js';
import {
  HorizontalGuides,
  PLAIN_ROW,
  StackLayer,
  type StackOptions,
} from '../../renderer/layout/index.js';
import { isActing } from '../../renderer/values/index.js';
import { HostController } from './host-controller.js';

/** The rows of each sample that is still to come. The first compiles the most, so it is the smallest. */
const samples = [0, 1, 2, 5, 6, 12, 12, 12];

const COLUMN = { ...PLAIN_ROW, axis: 'vertical', guide: HorizontalGuides.leading } as const;

/** A real Host is at work, and there is nothing left to gain. */
export function stopWarmingUp(): void {
  samples.length = 0;
}

/**
 * A browser compiles each function when it is first called, which is most of a first mount. So until
 * a Host appears, idle time goes to showing samples in an element that is in no page.
 */
export function warmUp(): void {
  if (samples.length === 0 || typeof requestIdleCallback === 'undefined' || isActing()) return;
  // eslint-disable-next-line compat/compat -- Safari has no idle time to offer, and goes without.
  requestIdleCallback(() => {
    const rows = samples.shift();
    if (rows !== undefined) showSample(rows);
    warmUp();
  });
}

function Stack({ options, children }: { options: StackOptions; children: ReactNode }) {
  return useView('Stack', [frame({ maxWidth: Infinity })]).render(StackLayer, options, children);
}

function showSample(rows: number): void {
  const nothing = () => undefined;
  const controller = new HostController(document.createElement('div'), {
    isStrict: false,
    identifierPrefix: '',
    reporters: undefined,
    hasBoundary: false,
    Activity: Fragment,
    render: nothing,
    report: nothing,
    setIsWaiting: nothing,
  });
  const content = (
    <Stack options={COLUMN}>
      {Array.from({ length: rows }, (_, row) => (
        <Stack key={row} options={PLAIN_ROW}>
          <Text modifiers={[frame({ width: 80 })]}>Some words that wrap, {row}</Text>
          <Text>{row * 1234.5}</Text>
        </Stack>
      ))}
    </Stack>
  );
  const painter = rows % 2 === 0 ? 'dom' : 'canvas';
  controller.update({
    settings: { painter, width: 320, height: 'fit', safeAreaInsets: undefined },
    content,
  });
  controller.dispose();
}

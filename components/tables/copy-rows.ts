import type { InputProps, ShownFrame, Tracker, TrackerClass } from '../../renderer/input/index.js';
import { callHandler, InputLayer } from '../../renderer/input/index.js';
import { focusedElement, takesText } from '../../renderer/interaction/index.js';
import { listen } from '../../renderer/values/index.js';
import { defineModifier } from '../core/modifier.js';

const FORMULA = /^\s*[=+\-@＝＋－＠]/;
const SIGNED_NUMBER = /^[+-]\p{Sc}?\d[\d.,\u00a0\u202f ]*[%\p{Sc}]?$/u;

/** A spreadsheet would work out a formula, and end the cell at a tab or a line break. */
function toField(text: string): string {
  const safe = FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
  return /["\t\n\r]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

const toTabSeparated = (rows: readonly (readonly string[])[]): string =>
  rows.map((row) => row.map(toField).join('\t')).join('\n');

interface CopyProps extends InputProps {
  readonly selectedRows: () => string[][];
}

/** The browser sends `copy` to the selected text or to the body, and not to what has the focus. */
class CopyRequests implements Tracker {
  readonly dispose: () => void;

  constructor(private readonly shown: ShownFrame) {
    this.dispose = listen(shown.hostElement.ownerDocument, {
      copy: (event) => callHandler(this.copy, event),
    });
  }

  private readonly copy = (event: ClipboardEvent) => {
    const { hostElement } = this.shown;
    const focused = focusedElement(hostElement.ownerDocument);
    const hasSelectedText = Boolean(hostElement.ownerDocument.getSelection()?.toString());
    if (
      event.defaultPrevented ||
      hasSelectedText ||
      !focused?.closest('[role$=grid]') ||
      takesText(focused)
    )
      return;
    const table = this.shown.targetsAround(focused).find(({ layer }) => layer instanceof CopyLayer);
    const rows = (table?.layer as CopyLayer | undefined)?.props.selectedRows() ?? [];
    if (rows.length === 0) return;
    event.clipboardData?.setData('text/plain', toTabSeparated(rows));
    event.preventDefault();
  };
}

class CopyLayer extends InputLayer<CopyProps> {
  override get trackers(): readonly TrackerClass[] {
    return [CopyRequests];
  }
}

/** While the focus is in a table, copying gives the cells of its selected rows. */
export const copiesRows = defineModifier(
  'Table',
  (chain, selectedRows: CopyProps['selectedRows']) => chain.wrap(CopyLayer, { selectedRows }),
);

import { InputLayer } from '../../renderer/input/index.js';
import { VerticalGuides, type Layer } from '../../renderer/layout/index.js';
import {
  inCase,
  runStyleOf,
  type InlineBox,
  type Piece,
  type RunStyle,
} from '../../renderer/text/index.js';
import { StringNode, ViewNode, nodeOf } from '../../renderer/tree/index.js';
import { UNSPECIFIED, type Environment } from '../../renderer/values/index.js';
import { warnOfMissingVariants } from './font-variants.js';

/** The character that stands for a view in a text. */
const OBJECT_REPLACEMENT = '\ufffc';

/** The box of a view in a text, which knows the view. */
export class ViewBox implements InlineBox {
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;

  /** It sits on the baseline, unless it has a baseline of its own. */
  constructor(readonly layer: Layer) {
    const { width, height } = layer.size(UNSPECIFIED);
    this.width = width;
    this.ascent = layer.explicitGuide(UNSPECIFIED, VerticalGuides.firstTextBaseline) ?? height;
    this.descent = height - this.ascent;
  }

  equals(other: ViewBox): boolean {
    return this.width === other.width;
  }
}

/** The layer that makes a nested Text a link. */
function controlOf({ outer }: Layer): InputLayer | undefined {
  return outer instanceof InputLayer && 'setPressed' in outer ? (outer as InputLayer) : undefined;
}

const isText = (layer: Layer, text: Layer): layer is Layer<TextContent> =>
  layer.link.Layer === text.link.Layer;

/** Content that has styles of its own, with no view for each. */
export interface StyledContent {
  piecesIn(text: Layer, control: InputLayer | undefined): Piece[];
}

/** What a Text holds. Without either, its children hold the strings and nested Texts. */
export type TextContent = string | StyledContent | undefined;

export function styleIn(
  environment: Environment,
  text: Layer,
  control: InputLayer | undefined,
): RunStyle {
  const own = runStyleOf(environment);
  warnOfMissingVariants(own, text);
  return control ? { ...own, control } : own;
}

/** The strings of a Text and of all that is nested in it, each with its style. */
export function piecesOf(text: Layer<TextContent>, control?: InputLayer): Piece[] {
  const { environment } = text;
  if (typeof text.props === 'object') return text.props.piecesIn(text, control);
  const style = styleIn(environment, text, control);
  if (text.props !== undefined) return [{ text: inCase(text.props, environment), style }];

  const pieces: Piece[] = [];
  for (let node = nodeOf(text).firstChild; node; node = node.next) {
    if (node.isHidden) continue;
    if (node instanceof StringNode) pieces.push({ text: inCase(node.text, environment), style });
    if (!(node instanceof ViewNode) || node.description.slot !== undefined) continue;
    const { base, outermost } = node;
    if (isText(base, text)) {
      const link = controlOf(base);
      warnOfIdleModifiers(link ?? base);
      for (const piece of piecesOf(base, link ?? control)) pieces.push(piece);
    } else {
      const box = new ViewBox(outermost);
      pieces.push({
        text: OBJECT_REPLACEMENT,
        style: { ...runStyleOf(base.environment), box, control },
      });
    }
  }
  return pieces;
}

function warnOfIdleModifiers({ outer, node }: Layer): void {
  const name = outer?.link.name;
  if (name === undefined) return;
  node.base.check.warn(
    `nested ${name}`,
    `${name}() does nothing on a Text inside another Text`,
    'Put it on the outer Text. Only fonts, colours and other text styles apply to a part.',
  );
}

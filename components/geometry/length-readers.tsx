import { useState, type ReactElement, type ReactNode } from 'react';
import {
  ContainerLayer,
  locate,
  place,
  withPlainEdges,
  type Guide,
  type Layer,
  type Observer,
  type Placement,
} from '../../renderer/layout/index.js';
import {
  across,
  along,
  axisThrough,
  largest,
  oriented,
  takeProposal,
  type Axis,
  type Proposal,
  type Size,
} from '../../renderer/values/index.js';
import { Built } from '../core/built.js';
import type { ViewProps } from '../core/modifier.js';
import { useView } from '../core/use-view.js';

export interface WidthReaderProps extends ViewProps {
  /** Called once the width is known, and again when it changes. */
  children: (width: number) => ReactNode;
}

export interface HeightReaderProps extends ViewProps {
  /** Called once the height is known, and again when it changes. */
  children: (height: number) => ReactNode;
}

interface Reading {
  axis: Axis;
  report: (length: number) => void;
}

/** Where a layer is, or would be if the choice that it lies in were shown. */
function locateAsIfShown(layer: Layer): Placement | undefined {
  const { parent } = layer;
  const placement = locate(layer);
  if (placement || !parent) return placement;
  const proposal = locateAsIfShown(parent)?.proposal;
  if (!proposal) return undefined;
  return parent.placements(proposal).find((each) => each.layer === layer) ?? place(layer, proposal);
}

class LengthReaderLayer extends ContainerLayer<Reading> implements Observer {
  override readonly observer = this;
  readonly decidesSize = true;
  private length: number | undefined = undefined;

  protected measure(proposal: Proposal): Size {
    const { axis } = this.props;
    const offer = this.offer(proposal);
    const thicknesses = this.children.map((layer) => across(axis, layer.size(offer)));
    return oriented(axis, along(axis, takeProposal(proposal)), largest(thicknesses));
  }

  protected override arrange(proposal: Proposal, size: Size) {
    return this.children.map((layer) => this.placeIn(size, layer, this.offer(proposal), 0, 0));
  }

  // The content depends on the length, so nothing along that axis may depend on the content.
  override declaresGuide(guide: Guide): boolean {
    return guide.axis !== this.props.axis && super.declaresGuide(guide);
  }

  protected override findSpacing() {
    return withPlainEdges(super.findSpacing(), (edge) => axisThrough(edge) === this.props.axis);
  }

  observe() {
    const size = locateAsIfShown(this)?.size;
    const length = size && along(this.props.axis, size);
    if (length === undefined || length === this.length) return undefined;
    this.length = length;
    const subject = `the length of a <${this.link.name}>`;
    return { layer: this, subject, deliver: () => this.props.report(length) };
  }

  private offer(proposal: Proposal): Proposal {
    const { axis } = this.props;
    return oriented(axis, along(axis, takeProposal(proposal)), across(axis, proposal));
  }
}

function useReader(name: string, axis: Axis, props: WidthReaderProps): ReactElement {
  const view = useView(name, props.modifiers);
  const [length, report] = useState<number>();
  const build = view.check.callback('children', props.children);
  const content = length !== undefined && <Built build={build} from={length} />;
  return view.render(LengthReaderLayer, { axis, report }, content);
}

/**
 * Takes the width that it is proposed and builds its content from it, but is only as tall as that
 * content, which starts at its top leading corner.
 * @example
 * <WidthReader>
 *   {(width) => <Color color="teal" modifiers={[frame({ height: width / 2 })]} />}
 * </WidthReader>
 */
export function WidthReader(props: WidthReaderProps): ReactElement {
  return useReader('WidthReader', 'horizontal', props);
}

/**
 * Takes the height that it is proposed and builds its content from it, but is only as wide as that
 * content, which starts at its top leading corner.
 * @example <HeightReader>{(height) => <Circle modifiers={[frame({ width: height })]} />}</HeightReader>
 */
export function HeightReader(props: HeightReaderProps): ReactElement {
  return useReader('HeightReader', 'vertical', props);
}

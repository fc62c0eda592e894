import {
  boundsOf,
  contentTransform,
  hasBlending,
  inPaintOrder,
  isFlattened,
  isIsolated,
  type Child,
  type DrawingItem,
  type GroupItem,
  type Item,
  type ShapeItem,
  type TextItem,
} from '../../display/index.js';
import {
  fadingOut,
  OVERHANG,
  residualOf,
  snapFrame,
  snapPath,
  stretching,
} from '../../paint/index.js';
import {
  insetRect,
  invert,
  moveRect,
  ORIGIN,
  Path,
  rectAt,
  translation,
  type Point,
  type Rect,
} from '../../values/index.js';
import { itemsIn } from '../items.js';
import { wordsOnly } from './bitmaps.js';
import { paintPath } from './paints.js';
import { clipped, inGroup, limitedTo, transformed, type Place } from './place.js';
import { figureNameOf, soleBaselineOf, tagsOfGroup, type Structure, type Tag } from './tags.js';
import { writeMarks, writeRuns, type Shared } from './write-marks.js';
import { markOfText, runsOfSource } from './write-text.js';

const isSourceOnly = ({ item }: Child): boolean => item.kind === 'text' && item.runs.length === 0;

const holdsText = (item: Item) => [...itemsIn(item)].some(({ kind }) => kind === 'text');

/** Writes items as the canvas painter draws them, on the same grid of pixels. Each method gives the tags of what it wrote. */
export class PdfPainter {
  constructor(
    private readonly shared: Shared,
    private readonly structure: Structure,
    private readonly scale: number,
  ) {}

  write(item: Item, { x, y }: Point, place: Place): readonly Tag[] {
    const { shared, structure } = this;
    const frame = snapFrame(x, y, item.size, this.scale);
    if (item.kind === 'group') return this.writeGroup(item, { x, y }, place);
    if (item.kind === 'text')
      return structure.mark(place, { type: 'P', lang: item.lang }, () =>
        this.writeText(item, frame, y - frame.y, place),
      );
    if (item.kind === 'shape') this.writeShape(item, frame, place);
    else if (item.kind === 'drawing') this.writeDrawing(item, frame, y - frame.y, place);
    else if (item.kind === 'image' && item.file) {
      const { file, alt } = item;
      const draw = () => shared.images.draw(place, file, frame);
      if (alt) return structure.mark(place, { type: 'Figure', alt }, draw);
      draw();
    }
    return [];
  }

  private writeChildren(children: readonly Child[], { x, y }: Point, place: Place): Tag[] {
    // The drawing beside such a text is its picture, in which a renderer may repeat or reorder the letters.
    const hasSource = children.some(isSourceOnly);
    const tags = new Map<Child, readonly Tag[]>();
    for (const each of inPaintOrder(children)) {
      const isPicture = hasSource && each.item.kind === 'drawing';
      if (isPicture && place.shows === 'words') continue;
      tags.set(
        each,
        this.write(
          each.item,
          { x: x + each.x, y: y + each.y },
          isPicture ? { ...place, shows: 'ink' } : place,
        ),
      );
    }
    return children.flatMap((each) => tags.get(each) ?? []);
  }

  private writeText(item: TextItem, frame: Rect, residual: number, outer: Place): void {
    const hasRuns = item.runs.length > 0;
    if (!hasRuns && outer.shows === 'ink') return;
    // The last line's source goes on past what a truncated text shows.
    const place = hasRuns
      ? outer
      : { ...(item.isTruncated ? limitedTo(outer, frame) : outer), shows: 'words' as const };
    const mark = markOfText(hasRuns ? item : { ...item, runs: runsOfSource(item) }, frame);
    writeRuns(place, this.shared, mark, { residual, scale: this.scale });
  }

  private writeShape(
    item: ShapeItem,
    frame: Rect,
    { content, opacity, blendMode, shows }: Place,
  ): void {
    const { outline, size, stroke, eoFill, fadingSide } = item;
    if (item.paint.alpha === 0 || shows === 'words') return;
    const paint = fadingSide ? fadingOut(item.paint, fadingSide, frame) : item.paint;
    const path =
      outline === 'rectangle'
        ? new Path().addRect(frame)
        : outline === 'ellipse'
          ? new Path().addEllipse(frame)
          : outline.applying(stretching(size, frame));
    paintPath(content, path, { paint, frame, opacity, blendMode, stroke, eoFill });
  }

  private writeDrawing(item: DrawingItem, frame: Rect, residual: number, outer: Place): void {
    outer.content.saving(() => {
      const moved = transformed(
        outer,
        item.isShape ? stretching(item.size, frame) : translation(frame.x, frame.y),
      );
      const place = item.isShape ? moved : clipped(moved, new Path().addRect(item.bounds));
      writeMarks(place, this.shared, item, { residual, scale: this.scale });
    });
  }

  private writeGroup(item: GroupItem, at: Point, outer: Place): readonly Tag[] {
    const opacity = outer.opacity * (item.opacity ?? 1);
    if (opacity === 0 || (wordsOnly.has(item) && outer.shows === 'ink')) return [];
    const shows = wordsOnly.has(item) ? 'words' : outer.shows;
    const place = { ...outer, opacity, blendMode: item.blendMode ?? outer.blendMode, shows };
    const draw = () =>
      isIsolated(item)
        ? this.writeIsolated(item, at, place)
        : this.writeChildren(item.children, at, place);
    const alt = figureNameOf(item);
    if (alt) return this.structure.mark(place, { type: 'Figure', alt }, draw);
    if (soleBaselineOf(item) !== undefined) return this.structure.mark(place, { type: 'P' }, draw);
    const tags = draw();
    return shows === 'ink'
      ? tags
      : tagsOfGroup(item, limitedTo(outer, rectAt(at, item.size)).visible, tags);
  }

  private writeIsolated(item: GroupItem, at: Point, outer: Place): readonly Tag[] {
    const { size, clip, mask, children } = item;
    const { content } = outer;
    const frame = snapFrame(at.x, at.y, size, this.scale);
    const residual = residualOf(at, frame);
    const transform = contentTransform(item);
    let tags: readonly Tag[] = [];
    if (!invert(transform)) return tags;
    content.saving(() => {
      let place = transformed(transformed(outer, translation(frame.x, frame.y)), transform);
      if (clip)
        place = clipped(
          place,
          clip === 'rectangle'
            ? new Path().addRect(rectAt(ORIGIN, frame))
            : snapPath(clip, size, frame),
          item.eoFill,
        );
      if (mask) place = limitedTo(place, moveRect(mask.item.bounds, mask.x, mask.y));
      const fadesAsOne = isFlattened(item) && place.opacity < 1;
      const needsGroup =
        place.shows !== 'words' &&
        (fadesAsOne || mask !== undefined || place.blendMode !== 'normal' || hasBlending(item));
      if (!needsGroup) {
        tags = this.writeChildren(children, residual, place);
        return;
      }

      const bounds = insetRect(boundsOf(size, children), -OVERHANG - 1);
      if (mask)
        content.setMask(bounds, 'Alpha', (stencil) =>
          this.writeChildren([mask], residual, { ...inGroup(place, stencil), shows: 'ink' }),
        );
      const opacity = isFlattened(item) ? place.opacity : 1;
      content.setOpacity(opacity, place.blendMode);
      const draw = () =>
        content.drawGroup(bounds, (inner) => {
          tags = this.writeChildren(children, residual, {
            ...inGroup(place, inner),
            opacity: place.opacity / opacity,
          });
        });
      if (holdsText(item)) {
        const whole = this.structure.mark(place, { type: 'P' }, draw);
        tags = [...whole, ...tags];
      } else draw();
    });
    return tags;
  }
}

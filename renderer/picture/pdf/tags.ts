// The logical structure of a document: what a screen reader reads, the outline, and the links.
import type { MarkedContent, Outline, PDFDocument, StructureElement } from 'pdfkit';
import { isIsolated, type GroupItem, type Item } from '../../display/index.js';
import type { Rect } from '../../values/index.js';
import { itemsIn } from '../items.js';
import type { Place } from './place.js';

export interface Tag {
  readonly type: string;
  readonly children: readonly (Tag | MarkedContent)[];
  readonly alt?: string | undefined;
  readonly lang?: string | undefined;
  /** Areas are the page's. */
  readonly link?: { readonly href: string; readonly area: Rect };
  readonly heading?: { readonly level: number; readonly title: string; readonly area: Rect };
}

const wordsIn = (item: GroupItem) =>
  [...itemsIn(item)]
    .flatMap((each) => (each.kind === 'text' ? each.source : []))
    .join(' ')
    .replace(/[\s\uFFFC]+/g, ' ')
    .trim();

/** A PDF's addresses are ASCII, and have no page to be relative to. */
function toUri(href: string): string {
  const base = (globalThis as { document?: Document }).document?.baseURI;
  return URL.canParse(href, base)
    ? new URL(href, base).href
    : href.toWellFormed().replace(/[^!-~]+/g, encodeURI);
}

const isTag = (child: Tag | MarkedContent): child is Tag => 'type' in child;

/** A heading or a link holds its words themselves, and no paragraphs. */
const inline = (tags: readonly Tag[]) =>
  tags.flatMap((tag) => (tag.type === 'P' ? tag.children : tag));

/** Whether a group is one picture with a name, as an icon is. */
export function figureNameOf({ element }: GroupItem): string | undefined {
  const { role, 'aria-label': label, 'aria-roledescription': kind } = element?.attributes ?? {};
  return role === 'img' && kind === undefined ? label : undefined;
}

/** The tags of a group, given those of what it holds. `area` is as much of its frame as is seen. */
export function tagsOfGroup(item: GroupItem, area: Rect, tags: readonly Tag[]): readonly Tag[] {
  const {
    role,
    href = item.link?.href,
    'aria-level': level = '2',
    'aria-label': label,
  } = item.element?.attributes ?? {};
  if (area.width * area.height <= 0) return tags;
  if (href !== undefined)
    return [
      {
        type: 'Link',
        children: inline(tags),
        alt: item.link?.words,
        link: { href: toUri(href), area },
      },
    ];
  const title = role === 'heading' && tags.length > 0 && (label ?? wordsIn(item));
  return title
    ? [
        {
          type: `H${level}`,
          children: inline(tags),
          heading: { level: Number(level), title, area },
        },
      ]
    : tags;
}

/** The baseline of an item that is nothing but texts on one line, as a plain row is. It is read as one paragraph. */
export function soleBaselineOf(item: Item): number | undefined {
  if (item.kind === 'text')
    return item.lines.length === 1 && !item.lang ? item.lines[0]?.baseline : undefined;
  if (item.kind !== 'group' || (item.element ?? item.link) || isIsolated(item)) return undefined;
  let shared: number | undefined;
  for (const { item: each, y } of item.children) {
    const baseline = y + (soleBaselineOf(each) ?? NaN);
    if (!(Math.abs(baseline - (shared ??= baseline)) < 1)) return undefined;
  }
  return shared;
}

/** Writes the tags of one document. */
export class Structure {
  private readonly root: StructureElement;
  /** The last heading of each level that others may come under. */
  private openHeadings: { level: number; outline: Outline }[] = [];
  private isMarking = false;

  constructor(private readonly document: PDFDocument) {
    document.addStructure((this.root = document.struct('Document')));
  }

  /** Marks what `draw` writes as the content of a tag. Inside another, or inside a transparency group, it has none. */
  mark({ content, shows }: Place, tag: Omit<Tag, 'children'>, draw: () => void): Tag[] {
    const { document } = this;
    if (this.isMarking || !content.isPage || shows === 'ink') {
      draw();
      return shows === 'ink' ? [] : [{ ...tag, children: [] }];
    }
    document.addContent(content.take());
    const marked = document.markStructureContent(tag.type);
    this.isMarking = true;
    draw();
    this.isMarking = false;
    document.addContent(content.take());
    document.endMarkedContent();
    return [{ ...tag, children: [marked] }];
  }

  /** For the page that is being written. */
  add(tags: readonly Tag[]): void {
    for (const tag of tags) this.addTag(tag, this.root);
  }

  private addTag(
    { type, children, alt, lang, link, heading }: Tag,
    parent: StructureElement,
  ): void {
    const { document } = this;
    if (children.length === 0 && !(alt ?? link ?? heading)) return;
    const element = document.struct(type, { alt, lang });
    parent.add(element);
    for (const child of children) {
      if (isTag(child)) this.addTag(child, element);
      else element.add(child);
    }
    if (link)
      document.link(link.area.x, link.area.y, link.area.width, link.area.height, link.href, {
        structParent: element,
      });
    element.end();
    if (!heading) return;
    const above = this.openHeadings.filter(({ level }) => level < heading.level);
    // PDFKit measures `left` from the right edge.
    const options = { top: heading.area.y, left: document.page.width, expanded: true };
    const outline = (above.at(-1)?.outline ?? document.outline).addItem(heading.title, options);
    this.openHeadings = [...above, { level: heading.level, outline }];
  }
}

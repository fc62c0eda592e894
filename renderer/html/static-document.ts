// As much of the DOM as the DOM painter needs to paint one frame into an empty element.

class StaticStyle {
  readonly declarations = new Map<string, string>();

  get length(): number {
    return this.declarations.size;
  }

  /** Only for text that has nothing but numbers in its values. */
  set cssText(text: string) {
    for (const declaration of text.split('; ')) {
      const [name = '', value = ''] = declaration.split(': ');
      this.setProperty(name, value);
    }
  }

  setProperty(name: string, value: string): void {
    if (value === '') this.declarations.delete(name);
    else this.declarations.set(name, value);
  }
}

export class StaticElement {
  readonly style = new StaticStyle();
  readonly attributes = new Map<string, string>();
  /** A string is text. */
  children: (StaticElement | string)[] = [];
  /** Markup that Quoin's own writer has escaped. It stands in place of children. */
  svg: string | undefined = undefined;
  /** The painter asks for these only before it has added any. */
  readonly firstChild = null;
  readonly firstElementChild = null;

  constructor(
    readonly ownerDocument: StaticDocument,
    readonly localName: string,
  ) {}

  get tagName(): string {
    return this.localName.toUpperCase();
  }

  set className(name: string) {
    this.setAttribute('class', name);
  }

  setAttribute(name: string, value: string): void {
    this.attributes.set(name, value);
  }

  removeAttribute(name: string): void {
    this.attributes.delete(name);
  }

  append(child: StaticElement | string): void {
    this.children.push(child);
  }

  insertBefore(child: StaticElement): void {
    this.children.push(child);
  }

  replaceChildren(...children: StaticElement[]): void {
    this.children = children;
  }

  getRootNode(): StaticDocument {
    return this.ownerDocument;
  }
}

/** Keeps the rules that are added to it. Those that every page has are written apart. */
class StaticStyleSheet {
  readonly cssRules: string[] = [];

  replaceSync(): void {
    this.cssRules.length = 0;
  }

  insertRule(rule: string): number {
    return this.cssRules.push(rule);
  }
}

export class StaticDocument {
  readonly adoptedStyleSheets: StaticStyleSheet[] = [];
  readonly defaultView = { CSSStyleSheet: StaticStyleSheet };
  /** It has no box, which tells the painter that there is no layout to ask. */
  readonly documentElement: object = { ownerDocument: this, getClientRects: () => [] };

  createElement(tag: string): StaticElement {
    return new StaticElement(this, tag);
  }

  createElementNS(_namespace: string, tag: string): StaticElement {
    return new StaticElement(this, tag);
  }

  createTextNode(text: string): string {
    return text;
  }
}

export const asElement = (element: StaticElement): HTMLElement => element as unknown as HTMLElement;

export const asStatic = (element: Element): StaticElement => element as unknown as StaticElement;

import { escapeHtml } from './escape.js';
import type { StaticElement } from './static-document.js';

const VOID = ['br', 'img', 'input'];

/** A parser would close one of these at the start of another. */
const UNNESTABLE = /^(a|button|form|h\d)$/;

const REFERENCES =
  /^(id|form|list|aria-(labelledby|describedby|controls|owns|activedescendant|errormessage))$/;

interface Options {
  /** What an id becomes. Several layouts stand in one page, and each has the same ids. */
  readonly idFor: (id: string, isDefinition?: boolean) => string;
  readonly declarationsFor: (family: string) => string;
}

function tagFor({ localName, attributes }: StaticElement): string {
  const level = attributes.get('role') === 'heading' && attributes.get('aria-level');
  if (localName === 'div' && level && /^[1-6]$/.test(level)) return `h${level}`;
  // Only a script could submit it. By itself it would put its values in the page's address.
  return localName === 'form' && !attributes.has('action') ? 'div' : localName;
}

/** Writes the children of an element. This is the only place where HTML is made, and it escapes each value. */
export function writeHtml(root: StaticElement, { idFor, declarationsFor }: Options): string {
  let drawings = 0;
  const ids = new Set<string>();

  function attributesOf({ attributes, style }: StaticElement): string {
    let text = '';
    for (const [name, given] of attributes) {
      // An element that is there for both colour schemes has its id once.
      if (name === 'id' && ids.size === ids.add(given).size) continue;
      const value = REFERENCES.test(name) ? given.replace(/\S+/g, (id) => idFor(id)) : given;
      text += ` ${name}="${escapeHtml(value)}"`;
    }
    let declarations = '';
    for (const [name, value] of style.declarations)
      declarations += name === 'font-family' ? `${declarationsFor(value)};` : `${name}:${value};`;
    return declarations ? `${text} style="${escapeHtml(declarations)}"` : text;
  }

  function contentOf({ svg, children }: StaticElement, around: readonly string[]): string {
    if (svg !== undefined) {
      const count = drawings++;
      return svg.replace(/(?<= id="|href="#|url\(#)q\w+/g, (id) => idFor(`${id} ${count}`, true));
    }
    let text = '';
    for (const child of children)
      text += typeof child === 'string' ? escapeHtml(child) : write(child, around);
    return text;
  }

  function write(element: StaticElement, around: readonly string[]): string {
    const wanted = tagFor(element);
    const kind = UNNESTABLE.test(wanted) ? wanted.replace(/\d/, '') : undefined;
    const tag = kind && around.includes(kind) ? 'span' : wanted;
    const start = `<${tag}${attributesOf(element)}>`;
    if (VOID.includes(tag)) return start;
    // A parser drops the line feed that a textarea starts with.
    const content =
      (tag === 'textarea' ? '\n' : '') + contentOf(element, kind ? [...around, kind] : around);
    return `${start}${content}</${tag}>`;
  }

  return contentOf(root, []);
}

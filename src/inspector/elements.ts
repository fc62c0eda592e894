const COLORS = ['#0a84ff', '#ff9f0a', '#30d158', '#bf5af2', '#40c8e0', '#ffd60a'];

export const GUIDE_COLOR = '#ff375f';

/** Ties a layer's outline to its row in the panel. */
export const colorOfLayer = (index: number): string => COLORS[index % COLORS.length] ?? '';

export function element(
  tag: string,
  style: Partial<CSSStyleDeclaration>,
  ...children: (Node | string)[]
): HTMLElement {
  const created = document.createElement(tag);
  Object.assign(created.style, style);
  created.append(...children);
  return created;
}

/** Whether a click comes from a pointer. Firefox counts Enter on a link as one click, with no pointer. */
export const isPointerClick = (click: MouseEvent): boolean =>
  click.detail > 0 && !(click.isTrusted && (click as Partial<PointerEvent>).pointerType === '');

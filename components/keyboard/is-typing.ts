const NOT_TYPED_IN = /^(button|submit|checkbox|radio|range|color|file)$/;

/** Whether keys that are pressed in an element write text. */
export const takesText = (element: Element | null | undefined): boolean =>
  element?.matches('textarea, select, [contenteditable]:not([contenteditable=false])') === true ||
  (element?.tagName === 'INPUT' && !NOT_TYPED_IN.test((element as HTMLInputElement).type));

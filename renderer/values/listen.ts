type Events = GlobalEventHandlersEventMap & DocumentEventMap & WindowEventMap;
type Listeners = { [Type in keyof Events]?: (event: Events[Type]) => void };

let handled: Event | undefined;

/** The event being handled. The window's legacy property tells too, except in a shadow root. */
export const currentEvent = (): Event | undefined =>
  handled ?? (globalThis as { event?: Event }).event;

/** Calls a listener, with `currentEvent` set. */
export function deliver(event: Event, listener: EventListener): void {
  const outer = handled;
  handled = event;
  try {
    listener(event);
  } finally {
    handled = outer;
  }
}

/** Adds listeners, and returns the function that removes them. */
export function listen(
  target: EventTarget,
  listeners: Listeners,
  options?: AddEventListenerOptions,
): () => void {
  const entries = (Object.entries(listeners) as [string, EventListener][]).map(
    ([type, listener]) => [type, (event: Event) => deliver(event, listener)] as const,
  );
  for (const [type, listener] of entries) target.addEventListener(type, listener, options);
  return () => {
    for (const [type, listener] of entries) target.removeEventListener(type, listener, options);
  };
}

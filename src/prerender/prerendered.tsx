import { isValidElement, Suspense, useId, type ReactElement, type ReactNode } from 'react';
import { HtmlPainter, STATIC_RULES } from '../../renderer/html/index.js';
import { whilePrerendering } from '../../renderer/reconciler/index.js';
import { loadOutliner } from '../../renderer/text/index.js';
import { hashOf, type Check } from '../../renderer/values/index.js';
import type { PrerenderSettings } from '../host/settings.js';
import { GENERATED_ID, layOut, type DomSlot, type Layout } from './lay-out.js';
import { layoutRules, type SlotPlaces } from './layout-rules.js';

export interface PrerenderedProps {
  settings: PrerenderSettings;
  check: Check;
  fallback: ReactNode;
  children: ReactNode;
}

/** Drawings and text renderers are written as outlines. */
export const load = (): Promise<void> => loadOutliner();

/** In milliseconds: how long a streaming server waits for views that suspend with no boundary in the Host. */
const LONGEST_WAIT = 1000;

/** React tries a render again with the same props. */
const deadlines = new WeakMap<PrerenderedProps, number>();

/** Suspends, unless the time is up. */
function waitFor(promises: readonly PromiseLike<unknown>[], props: PrerenderedProps): void {
  const deadline = deadlines.get(props) ?? performance.now() + LONGEST_WAIT;
  deadlines.set(props, deadline);
  const left = deadline - performance.now();
  if (left <= 0 || promises.length === 0) return;
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- `use` wants the same call in each try.
  throw new Promise<void>((resolve) => {
    const timer = setTimeout(resolve, left);
    void Promise.allSettled(promises).then(() => {
      clearTimeout(timer);
      // A view that makes a new promise in each render must not keep the server from its other work.
      setTimeout(resolve);
    });
  });
}

const typeOf = (node: ReactNode) => (isValidElement(node) ? node.type : typeof node);

/** Each DOMView is in the HTML once, however many layouts have it. */
function matchSlots(layouts: readonly Layout[]): SlotPlaces[] {
  const all: (DomSlot | undefined)[][] = [];
  layouts.forEach(({ slots }, index) => {
    for (const slot of slots) {
      const find = (isSame: (other: ReactNode) => boolean) =>
        all.find(
          (places) => !places[index] && places.some((each) => each && isSame(each.children)),
        );
      const places =
        find((other) => other === slot.children) ??
        find((other) => typeOf(other) === typeOf(slot.children)) ??
        [];
      if (places.length === 0) all.push(places);
      places[index] = slot;
    }
  });
  return all;
}

function toElement(
  name: string,
  painter: HtmlPainter,
  layouts: readonly Layout[],
  settings: PrerenderSettings,
): ReactElement {
  const written = painter.write(
    `.${name}>div>.quoin-picture`,
    name,
    (id) => !id.includes(GENERATED_ID),
  );
  const slots = matchSlots(layouts);
  // React writes each of these once, in the head, however many Hosts have it.
  const shared = [{ name: 'quoin-rules', css: STATIC_RULES }, ...written.fonts].map((rule) => (
    <style key={rule.name} href={rule.name} precedence="quoin">
      {rule.css}
    </style>
  ));
  return (
    <div className={name}>
      {shared}
      <style>{layoutRules(`.${name}`, layouts, slots, settings) + written.css}</style>
      <div>
        {written.layouts.map((__html, index) => (
          <div
            key={index}
            className="quoin-picture"
            data-quoin-part={index}
            dangerouslySetInnerHTML={{ __html }}
          />
        ))}
        {slots.map((places, index) => (
          <div key={index} data-quoin-part={layouts.length + index}>
            {places.find(Boolean)?.content}
          </div>
        ))}
      </div>
    </div>
  );
}

function Throw({ error }: { error: unknown }): never {
  throw error;
}

/** A streaming renderer hands the error to its `onError`. `renderToString` has none. */
function reporting(error: unknown, fallback: ReactNode, isStreaming: boolean): ReactNode {
  if (isStreaming)
    return (
      <Suspense fallback={fallback}>
        <Throw error={error} />
      </Suspense>
    );
  console.error(error);
  return fallback;
}

/** Lays a Host's views out on a server, for each of its widths. */
export function Prerendered(props: PrerenderedProps & { isStreaming: boolean }): ReactNode {
  const { settings, check, fallback, children, isStreaming } = props;
  const name = `quoin-${hashOf(useId())}`;
  const painter = new HtmlPainter(check);
  const { width } = settings;
  const widths =
    width === 'fill' ? settings.prerender.widths : [width === 'fit' ? undefined : width];
  const layouts: Layout[] = [];
  let awaited;
  try {
    awaited = whilePrerendering(isStreaming, (promises) => {
      for (const each of widths) {
        const layout = layOut(children, settings, each, painter);
        if (!layout) return promises();
        layouts.push(layout);
      }
      return undefined;
    });
    if (!awaited) return toElement(name, painter, layouts, settings);
  } catch (error) {
    return reporting(error, fallback, isStreaming);
  }
  if (isStreaming) waitFor(awaited, props);
  return fallback;
}

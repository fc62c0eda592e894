import { type ReactElement, type ReactNode, type Ref } from 'react';
import {
  isServerRender,
  isStreamingUnder,
  loadEngine,
  RendererProbe,
} from '../../renderer/reconciler/index.js';
import { areFontsLoading, hasBrowserShaper } from '../../renderer/text/index.js';
import { Download } from '../../renderer/values/index.js';
import type { PrerenderedProps } from './prerendered.js';

let code: typeof import('./prerendered.js') | undefined;

const download = new Download(async () => {
  const [module] = await Promise.all([import('./prerendered.js'), loadEngine()]);
  await module.load();
  code = module;
});

/** Loads what a server needs to prerender. A page needs none of it. */
export async function loadPrerendering(): Promise<void> {
  if (!hasBrowserShaper()) await download.now();
}

/** The renders that have waited. React tries each again with the same props. */
const waited = new WeakSet<PrerenderedProps>();

function Loader({ props }: { props: PrerenderedProps }): ReactNode {
  const isStreaming = isStreamingUnder(props);
  if (hasBrowserShaper()) return props.fallback;
  if (isStreaming && (!code || areFontsLoading()) && !waited.has(props)) {
    waited.add(props);
    // eslint-disable-next-line @typescript-eslint/only-throw-error -- `use` wants the same call in each try.
    throw loadPrerendering().then(loadEngine).catch(console.error);
  }
  if (code) return <code.Prerendered {...props} isStreaming={isStreaming} />;
  if (!isStreaming) {
    loadPrerendering().catch(console.error);
    const problem = 'renderToString cannot wait for Quoin to load, so the fallback is sent';
    props.check.warn(
      'prerender',
      problem,
      'Await ready() before the first render, or use a streaming renderer.',
    );
  }
  return props.fallback;
}

const AS_SENT = { __html: '' };

/** The first frame in a server's HTML. When the page hydrates, React leaves all in it as it was sent. */
export function ServerHtml({
  ref,
  ...props
}: PrerenderedProps & { ref: Ref<HTMLDivElement> }): ReactElement {
  const style = props.settings.height === 'fit' ? undefined : { height: '100%' };
  if (!isServerRender())
    return <div {...{ ref, style }} dangerouslySetInnerHTML={AS_SENT} suppressHydrationWarning />;
  return (
    <div style={style}>
      <RendererProbe value={props}>
        <Loader props={props} />
      </RendererProbe>
    </div>
  );
}

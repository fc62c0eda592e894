// One landing page: prerendered, left to the browser, and in plain HTML.
import { Host } from 'quoin';
import type { ReactElement } from 'react';
import { FEATURES, Landing, WAVES } from '../../../stories/host/landing.js';

const CARDS = {
  display: 'grid',
  gap: 16,
  gridTemplateColumns: 'repeat(auto-fill, minmax(280px, 1fr))',
};

const HtmlLanding = ({ title }: { title: string }) => (
  <div style={{ maxWidth: 1100, margin: 'auto', padding: 20, font: '17px system-ui' }}>
    <nav style={{ display: 'flex', gap: 16 }}>
      <b style={{ flex: 1 }}>Tideline</b>
      <a href="#prices">Prices</a>
      <a href="#help">Help</a>
    </nav>
    <header style={{ textAlign: 'center', padding: '40px 0' }}>
      <img src={WAVES} alt="Two waves" />
      <h1>{title}</h1>
      <p>
        Tideline tells open-water swimmers when to go, and remembers where they went. See{' '}
        <a href="#features">what it does</a>.
      </p>
      <a href="#download">Get the app</a>
    </header>
    <form
      style={{
        padding: 24,
        borderRadius: 16,
        background: 'linear-gradient(90deg, #0088ff40, #00c8b340)',
      }}
    >
      <b>A letter each new moon</b>
      <input placeholder="Email" />
      <button>Sign up</button>
    </form>
    <div style={CARDS}>
      {FEATURES.map(([name, color, text]) => (
        <section key={name} style={{ padding: 16, borderRadius: 16, background: '#ddd' }}>
          <h2>
            <span style={{ color }}>●</span> {name}
          </h2>
          <p>{text}</p>
        </section>
      ))}
    </div>
    <hr />
    <small>Made by the sea © 2027</small>
  </div>
);

const inHost = (title: string, widths?: number[]) => (
  <Host prerender={widths && { widths }}>
    <Landing title={title} />
  </Host>
);

const CONTENT = {
  html: (title: string) => <HtmlLanding title={title} />,
  'no prerender': (title: string) => inHost(title),
  'one width': (title: string) => inHost(title, [390]),
  'two widths': (title: string) => inHost(title, [390, 1024]),
};

export const KINDS = Object.keys(CONTENT);

/** What follows the Host is what a layout shift moves. */
export const pageOf = (kind: keyof typeof CONTENT, title = 'Swim with the tide'): ReactElement => (
  <main>
    {CONTENT[kind](title)}
    <footer style={{ padding: 40 }}>Tideline is not a real app.</footer>
  </main>
);

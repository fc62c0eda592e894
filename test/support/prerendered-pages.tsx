// Pages that Node renders to HTML, and that a browser then hydrates.
import { Suspense, useState } from 'react';
import * as Q from 'quoin';
import { Landing } from '../../stories/host/landing.tsx';

const numbers = Array.from({ length: 60 }, (_, id) => ({ id }));
const WIDTHS = { widths: [390, 800] };

function Settings() {
  const [name, setName] = useState('Ada');
  const [note, setNote] = useState('\nTwo lines');
  return (
    <Q.NavigationStack>
      <Q.List
        modifiers={[
          Q.navigationTitle('Settings'),
          Q.toolbar({ trailing: <Q.Button>Done</Q.Button> }),
        ]}
      >
        <Q.TextField label="Name" value={name} onChange={setName} />
        <Q.TextField label="Note" axis="vertical" value={note} onChange={setNote} />
        <Q.Toggle label={`Greet ${name}`} value />
        <Q.ForEach data={numbers}>
          {({ id }) => <Q.NavigationLink href={`#${id}`}>{`Row ${id}`}</Q.NavigationLink>}
        </Q.ForEach>
      </Q.List>
    </Q.NavigationStack>
  );
}

function Effects() {
  const isDark = Q.useEnvironment('colorScheme') === 'dark';
  const fading = Q.linearGradient({ colors: ['black', 'clear'] });
  return (
    <Q.VStack modifiers={[Q.font('title'), Q.padding()]}>
      <Q.Text>{isDark ? 'Good night' : 'Good morning'}</Q.Text>
      <Q.Text
        modifiers={[Q.foregroundStyle(Q.linearGradient({ colors: ['pink', 'blue'] })), Q.bold()]}
      >
        Gradient
      </Q.Text>
      <Q.Color
        color="var(--brand)"
        modifiers={[Q.frame({ height: 40 }), Q.mask(<Q.Rectangle modifiers={[Q.fill(fading)]} />)]}
      />
      <Q.Text modifiers={[Q.font({ design: 'serif', size: 24 }), Q.italic(), Q.underline()]}>
        Привет, café
      </Q.Text>
      <Q.Text modifiers={[Q.monospacedDigit(), Q.rotationEffect(4)]}>1,111,111.11</Q.Text>
      <Q.ScrollView modifiers={[Q.defaultScrollAnchor('bottom'), Q.frame({ height: 90 })]}>
        <Q.VStack>
          {numbers.slice(0, 8).map(({ id }) => (
            <Q.Text key={id}>{`Message ${id}`}</Q.Text>
          ))}
        </Q.VStack>
      </Q.ScrollView>
    </Q.VStack>
  );
}

function Comment() {
  const [text, setText] = useState('');
  return (
    <p style={{ margin: 8 }}>
      <input aria-label="Comment" value={text} onChange={(event) => setText(event.target.value)} />{' '}
      {text.length} letters
    </p>
  );
}

export const PAGES = {
  landing: (props) => (
    <Q.Host prerender={WIDTHS} {...props}>
      <Landing />
    </Q.Host>
  ),
  settings: (props) => (
    <Q.Host prerender={WIDTHS} height={500} {...props}>
      <Settings />
    </Q.Host>
  ),
  effects: (props) => (
    <Q.Host prerender={WIDTHS} {...props}>
      <Effects />
    </Q.Host>
  ),
  html: (props) => (
    <Suspense>
      <Q.Host prerender={WIDTHS} height={300} {...props}>
        <Q.NavigationSplitView
          compactColumn="detail"
          sidebar={<Q.Text>Menu</Q.Text>}
          detail={
            <Q.DOMView>
              <Comment />
            </Q.DOMView>
          }
        />
      </Q.Host>
    </Suspense>
  ),
};

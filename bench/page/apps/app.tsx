// What the runner calls in the page of either contender.
import { useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';
import { writerFor } from '../workloads/words.js';

export interface Person {
  readonly id: number;
  readonly name: string;
  readonly note: string;
  readonly color: string;
}

/** The words of a form: five switches, three fields, two values, a slider and a button. */
export type Labels = readonly string[];

/** What an app shows. A change of it is what is timed. */
export interface Scene {
  readonly screen: 'nothing' | 'form' | 'profile' | 'people' | 'spinner';
  readonly people: readonly Person[];
  readonly labels: Labels;
  readonly over?: 'page' | 'sheet';
}

export type App = (props: { scene: Scene; contender: string }) => ReactNode;

const FIRST_PROFILE = { name: '', size: 'Small', count: 2, flags: [false, true, true] };

/** The state of the profile screen, and a function that changes some of it. */
export function useProfile() {
  const [profile, setProfile] = useState(FIRST_PROFILE);
  const edit = (change: Partial<typeof profile>) => setProfile({ ...profile, ...change });
  return [profile, edit] as const;
}

const COLORS = ['#ff383c', '#ff8d28', '#34c759', '#0088ff', '#6155f5'];

function sceneFor(seed: number): Scene {
  const { words } = writerFor(seed);
  const people = Array.from({ length: 60 }, (_, id) => {
    return { id, name: words(2), note: words(4), color: COLORS[id % COLORS.length] ?? '' };
  });
  return { screen: 'nothing', people, labels: Array.from({ length: 18 }, () => words(2)) };
}

interface Work {
  readonly from: Scene['screen'];
  /** Gives the next scene, unless it acts on the page. */
  readonly change: (scene: Scene) => Partial<Scene> | undefined;
}

function flip() {
  document.querySelector<HTMLElement>('ion-toggle, [role=switch]')?.click();
  return undefined;
}

const WORK: Record<string, Work> = {
  'mount a form': { from: 'nothing', change: () => ({ screen: 'form' }) },
  'mount a list': { from: 'nothing', change: () => ({ screen: 'people' }) },
  'filter the list': {
    from: 'people',
    change: ({ people }) => ({ people: people.filter(({ id }) => id % 3 === 0) }),
  },
  'flip a switch': { from: 'form', change: flip },
  'push the form': { from: 'people', change: () => ({ over: 'page' }) },
  'open a sheet': { from: 'people', change: () => ({ over: 'sheet' }) },
  'spin for a second': { from: 'spinner', change: () => undefined },
  'mount a profile': { from: 'nothing', change: () => ({ screen: 'profile' }) },
  'flip in the profile': { from: 'profile', change: flip },
};

export function serve(App: App, loaded: Promise<unknown>): void {
  let current: { root: Root; scene: Scene; contender: string } | undefined;
  const show = (scene: Scene) => {
    if (!current) throw new Error('Nothing is prepared.');
    const { root, contender } = Object.assign(current, { scene });
    flushSync(() => root.render(scene.screen !== 'nothing' && <App {...{ scene, contender }} />));
  };
  const clear = () => {
    current?.root.unmount();
    document.body.replaceChildren();
  };
  const bench = {
    clear,
    list: () => Object.keys(WORK),
    prepare(name: string, contender: string, seed: number) {
      clear();
      const root = createRoot(document.body.appendChild(document.createElement('div')));
      current = { root, contender, scene: sceneFor(seed) };
      show({ ...current.scene, screen: WORK[name]?.from ?? 'nothing' });
    },
    change(name: string) {
      const next = current && WORK[name]?.change(current.scene);
      if (current && next) show({ ...current.scene, ...next });
    },
  };
  Object.assign(window, { bench: loaded.then(() => bench) });
}

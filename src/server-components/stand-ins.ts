import type { SentValue, Step } from '../../renderer/values/index.js';

// What a server component gets in place of Quoin's exports, since React has no hooks there. Each is a
// reference to the real one in the page. scripts/build-server-components.js writes a module for each.

type Export = (...args: unknown[]) => unknown;
type Exports = Partial<Record<string, Export & { definition?: unknown }>>;

/** Quoin as Node loads it, with the whole of React. It is there once a picture has been asked for. */
let actual: Exports | undefined;

async function loadActual(): Promise<Exports> {
  const name = 'quoin';
  const exports = (await import(/* webpackIgnore: true */ /* @vite-ignore */ name)) as Exports;
  if (exports.ready && 'actual' in exports.ready)
    throw new Error(
      'Quoin: a picture cannot be made in a process that Node runs with the condition react-server.',
    );
  return (actual = exports);
}

/** Makes a function pass for a client reference, so that React sends that in its place. */
function standingFor<Own extends object>(own: Own, name: string, reference: Export): Own {
  const marks = ['$$typeof', '$$id', '$$async'].map((key) => [
    key,
    { value: Reflect.get(reference, key) as unknown },
  ]);
  return Object.defineProperties(own, {
    ...(Object.fromEntries(marks) as PropertyDescriptorMap),
    name: { value: name },
    actual: { get: () => actual?.[name] },
    definition: { get: () => actual?.[name]?.definition },
  });
}

/** For a view, a hook or the like. Only a picture's renderer can call it, and any other caller gets React's usual error. */
export const forPictures = (name: string, reference: Export): Export =>
  standingFor((...args: unknown[]) => (actual?.[name] ?? reference)(...args), name, reference);

export const loading = (name: string, reference: Export): Export =>
  standingFor(async (...args: unknown[]) => (await loadActual())[name]?.(...args), name, reference);

/** A modifier is plain data already. */
export function modifier(name: string, reference: Export): Export {
  const type: Export = standingFor((...args: unknown[]) => ({ type, args }), name, reference);
  return type;
}

/** The names of a class's members. */
interface Members {
  readonly constants: readonly string[];
  readonly factories: readonly string[];
  /** Those that give a new value, and those that change the one that they are called on. */
  readonly methods: readonly string[];
  readonly changing: readonly string[];
}

/** React refuses an object that has methods, and does not see those of a proxy. */
function sentValue(quoinExport: object, first: readonly Step[], members?: Members): SentValue {
  const data = { quoinExport, steps: first };
  const value: SentValue = new Proxy(data, {
    get(_, name: string) {
      if (!members?.methods.includes(name)) return Reflect.get(data, name) as unknown;
      return (...call: unknown[]) => {
        const steps = [...data.steps, { name, call }];
        if (!members.changing.includes(name)) return sentValue(quoinExport, steps, members);
        data.steps = steps;
        return value;
      };
    },
  });
  return value;
}

/** For a function that makes a style, a layout, an icon or a gesture. */
export function maker(name: string, reference: Export): Export {
  const own: Export = standingFor(
    (...call: unknown[]) => sentValue(own, [{ call }]),
    name,
    reference,
  );
  return own;
}

export function valueClass(name: string, reference: Export, members: Members): object {
  function Own(...call: unknown[]) {
    return sentValue(Own, [{ name: 'constructor', call }], members);
  }
  const constants = members.constants.map((each) => [
    each,
    sentValue(Own, [{ name: each }], members),
  ]);
  const factories = members.factories.map((each) => [
    each,
    (...call: unknown[]) => sentValue(Own, [{ name: each, call }], members),
  ]);
  return standingFor(
    Object.assign(Own, Object.fromEntries([...constants, ...factories]) as object),
    name,
    reference,
  );
}

import { ownersOf, renderingFiber, type Fiber } from './owners.js';

/** Shows a value that a user passed, briefly, for a message. */
export function show(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'number' || typeof value === 'bigint' || typeof value === 'symbol') {
    return String(value);
  }
  if (value === undefined) return 'undefined';
  try {
    const text = JSON.stringify(value);
    return text.length > 60 ? `${text.slice(0, 60)}…` : text;
  } catch {
    return 'an object';
  }
}

/**
 * Checks the arguments of one view, modifier or function. A mistake in the program throws; a
 * number that arithmetic can produce warns once and is made safe.
 */
export class Check {
  private modifiers: Map<string, Check> | undefined = undefined;

  constructor(
    /** Who was given the arguments, as the user wrote it: `<Text>`, `registerFont()`. */
    readonly subject: string,
    /** The warnings that were given already. */
    private readonly warned = new Set<string>(),
    /** The view that it speaks of. Left out, that is the one being rendered. */
    private readonly fiber?: Fiber,
  ) {}

  /** The same check, for a time after the view was rendered. */
  about(fiber: Fiber | undefined): Check {
    return new Check(this.subject, this.warned, fiber);
  }

  /** The check for a modifier on this view. */
  within(modifier: string): Check {
    this.modifiers ??= new Map();
    let check = this.modifiers.get(modifier);
    if (!check) {
      check = new Check(`${this.subject} ${modifier}()`, this.warned, this.fiber);
      this.modifiers.set(modifier, check);
    }
    return check;
  }

  error(problem: string, remedy: string, options?: ErrorOptions): Error {
    return new Error(this.message(problem, remedy), options);
  }

  /** Warns, unless this subject in this component was warned about this topic before. */
  warn(topic: string, problem: string, remedy: string): void {
    const key = `${this.subject} ${topic} ${this.owners[0] ?? ''}`;
    if (this.warned.has(key)) return;
    this.warned.add(key);
    console.warn(this.message(problem, remedy));
  }

  /** A finite number. Gives `undefined` for one that is left out or cannot be used. */
  number(name: string, value: unknown, remedy = 'Pass a finite number.'): number | undefined {
    if (value === undefined || value === null) return undefined;
    if (typeof value !== 'number') throw this.error(`${name} is ${show(value)}`, 'Pass a number.');
    if (Number.isFinite(value)) return value;
    this.warn(`${name} ${value}`, `${name} is ${value}, so it is ignored`, remedy);
    return undefined;
  }

  /** A finite number that is not negative. */
  length(name: string, value: unknown, remedy = 'Pass a finite number of 0 or more.') {
    const length = this.number(name, value, remedy);
    if (length === undefined || length >= 0) return length;
    this.warn(`${name} negative`, `${name} is ${length}, so 0 is used`, 'Pass 0 or more.');
    return 0;
  }

  /** A length that may be infinite. */
  limit(name: string, value: unknown): number | undefined {
    return value === Infinity ? value : this.length(name, value, 'Pass 0 or more, or Infinity.');
  }

  oneOf<T extends string>(name: string, value: unknown, options: readonly T[]): T {
    if (options.includes(value as T)) return value as T;
    const choices = options.map((option) => `'${option}'`).join(', ');
    throw this.error(`${name} is ${show(value)}`, `Use one of ${choices}.`);
  }

  /** The entry of a table that a name picks. */
  lookUp<T>(name: string, value: unknown, table: Readonly<Record<string, T>>): T {
    const isKnown = typeof value === 'string' && Object.hasOwn(table, value);
    return table[isKnown ? value : this.oneOf(name, value, Object.keys(table))] as T;
  }

  callback<T>(name: string, value: T): T {
    if (typeof value === 'function') return value;
    throw this.error(`${name} is ${show(value)}`, 'Pass a function.');
  }

  /** An options object. A key that is not known would otherwise be dropped in silence. */
  options<T extends object>(value: T, keys: readonly (keyof T & string)[]): T {
    const given: unknown = value;
    if (typeof given !== 'object' || given === null) {
      throw this.error(`the argument is ${show(given)}`, `Pass { ${keys.join(', ')} }.`);
    }
    for (const key in value) {
      if (keys.includes(key)) continue;
      throw this.error(`there is no option ${show(key)}`, `Use ${keys.join(', ')}.`);
    }
    return value;
  }

  /** A sentence that leads to the user's components, with a space before it, where they are known. */
  get place(): string {
    const path = this.owners.map((name) => `<${name}>`).join(' in ');
    return path && ` It is written in ${path}.`;
  }

  private get owners(): string[] {
    return ownersOf(this.fiber ?? renderingFiber(), /^<(\w+)>/.exec(this.subject)?.[1]);
  }

  private message(problem: string, remedy: string): string {
    return `Quoin: ${this.subject}: ${problem}. ${remedy}${this.place}`;
  }
}

/** The checks of one Host, which gives each warning once. All views of a kind share theirs. */
export class Checks {
  private readonly warned = new Set<string>();
  private readonly views = new Map<string, Check>();

  forView(name: string): Check {
    let check = this.views.get(name);
    if (!check) this.views.set(name, (check = this.forSubject(`<${name}>`)));
    return check;
  }

  forSubject(subject: string): Check {
    return new Check(subject, this.warned);
  }
}

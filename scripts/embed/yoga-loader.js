// Takes the place of Yoga's published loader, which is 12 kB gzipped. Most of that converts strings, objects and
// callbacks for Emscripten's embind. Quoin passes Yoga only numbers and nodes, which need no converting.

/** The build has minified the names that the binary imports and exports. The plugin checks that it is the same binary. */
const IMPORTS = {
  addMethod: 'a',
  addStaticMethod: 'd',
  abort: 'c',
  assert: 'l',
  growMemory: 'w',
  copyMemory: 'x',
};
const EXPORTS = { memory: 'E', start: 'F', table: 'J' };
const PAGE_SIZE = 65_536;

export async function instantiate(binary) {
  const module = await WebAssembly.compile(binary);
  const bytes = () => new Uint8Array(exports[EXPORTS.memory].buffer);
  const stringAt = (start) =>
    String.fromCharCode(...bytes().subarray(start, bytes().indexOf(0, start)));
  const fail = () => {
    throw new Error('Quoin: Yoga has failed.');
  };

  // Yoga announces each function as it starts, with its name and the index of what calls it.
  const classes = new Map();
  const add = (type, name, _count, _types, _signature, index, target) => {
    const invoke = exports[EXPORTS.table].get(index);
    if (!classes.has(type)) classes.set(type, {});
    classes.get(type)[stringAt(name)] = function (first, second, third) {
      const given = first?.pointer ?? first;
      return this.pointer
        ? invoke(target, this.pointer, given, second, third)
        : invoke(target, given);
    };
  };
  const imports = {
    ...Object.fromEntries(WebAssembly.Module.imports(module).map(({ name }) => [name, () => 0])),
    [IMPORTS.addMethod]: add,
    [IMPORTS.addStaticMethod]: add,
    [IMPORTS.abort]: fail,
    [IMPORTS.assert]: fail,
    [IMPORTS.growMemory]: (size) =>
      exports[EXPORTS.memory].grow(Math.ceil((size - bytes().length) / PAGE_SIZE)) > 0,
    [IMPORTS.copyMemory]: (to, from, length) => void bytes().copyWithin(to, from, from + length),
  };
  const { exports } = await WebAssembly.instantiate(module, { a: imports });
  exports[EXPORTS.start]();

  const maker = (name) => {
    const methods = [...classes.values()].find((each) => name in each);
    return (argument) =>
      Object.assign(Object.create(methods), { pointer: methods[name](argument) });
  };
  return { Config: { create: maker('create') }, Node: { create: maker('createWithConfig') } };
}

// For each built entry: a check's name, a function of the entry's exports, and what it must return.

const shop = () => ({
  owner: { name: "Ann", "e.mail": null },
  books: [
    { title: "Emma", price: 8 },
    { title: "Ulysses", price: 20 },
  ],
});

/** The code and path of what `run` throws, if that is the main entry's `PathError`. */
async function refusal(run) {
  const { PathError } = await import("/dist/index.js");
  try {
    run();
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
    return [error.code, error.path];
  }
}

const index = [
  ["get reads a text path", ({ get }) => get(shop(), "books[-1].title"), "Ulysses"],
  ["get reads an array path and a Map", ({ get }) => get({ m: new Map([[1, "one"]]) }, ["m", 1]), "one"],
  ["get falls back", ({ get }) => [get(shop(), "owner.age", 0), get(shop(), "owner['e.mail']", 0)], [0, null]],
  ["get reads the platform's getters", ({ get }) => get(document, "documentElement.tagName"), "HTML"],
  ["getOrThrow throws", ({ getOrThrow }) => refusal(() => getOrThrow(shop(), "owner.nam")), ["missing", "owner.nam"]],
  ["getter maps rows", ({ getter }) => shop().books.map(getter("price")), [8, 20]],
  ["has finds no inherited key", ({ has }) => [has(shop(), "owner.name"), has(shop(), "toString")], [true, false]],
  ["set creates parents", ({ set }) => set({}, "a.b[0]", 1), { a: { b: [1] } }],
  ["set reaches no prototype", ({ set }) => refusal(() => set({}, "__proto__.x", 1)), ["refused", "__proto__.x"]],
  ["update changes a value", ({ update }) => update({ n: 1 }, "n", (n) => n + 1), { n: 2 }],
  ["remove says what it found", ({ remove }) => [remove(shop(), "books[0]"), remove(shop(), "no.q")], [true, false]],
  ["setIn copies frozen data", ({ setIn }) => setIn(Object.freeze({ a: 1 }), "a", 2), { a: 2 }],
  ["updateIn copies", ({ updateIn }) => updateIn(Object.freeze([1]), "[0]", (n) => -n), [-1]],
  ["removeIn closes the gap", ({ removeIn }) => removeIn(Object.freeze([1, 2, 3]), "[1]"), [1, 3]],
  ["parsePath undoes formatPath", (it) => it.parsePath(it.formatPath(["x.y", 0, "😀"])), ["x.y", 0, "😀"]],
  ["toPointer undoes fromPointer", (it) => it.toPointer(it.fromPointer("/a~1b/0")), "/a~1b/0"],
  ["splitPath splits", ({ splitPath }) => splitPath("a::0", "::"), ["a", "0"]],
];

const read = [
  ["a read checks its type", ({ read }) => refusal(() => read(shop()).int("owner.name")), ["type", "owner.name"]],
  ["list reads each element", ({ read }) => read(shop()).list("books", (book) => book.int("price")), [8, 20]],
  ["coerce converts text", ({ read }) => read({ port: " 8080 " }).coerce.int("port"), 8080],
  ["a time without a zone is UTC", ({ read }) => read({ at: "1970-01-01T00:00:01" }).date("at").getTime(), 1000],
  ["collect gathers issues", ({ collect }) => collect({}, (r) => [r.int("a"), r.int("b")]).issues.length, 2],
];

const query = [
  ["a filter runs", ({ query }) => query(shop(), "books[?@.price < $most].title", { most: 10 }), ["Emma"]],
  ["JSONPath matches a pattern", ({ query }) => query(shop(), "$..[?match(@.title, 'U.*')].price"), [20]],
  ["compileQuery compiles no code", ({ compileQuery }) => compileQuery("books[*].price")(shop()), [8, 20]],
  ["updateAll counts its places", ({ updateAll }) => updateAll(shop(), "..price", (price) => price * 2), 2],
];

const tree = [
  ["unflatten undoes flatten", ({ flatten, unflatten }) => unflatten(flatten(shop())), shop()],
  ["merge goes deep", ({ merge }) => merge({ a: { b: 1 } }, { a: { c: 2 } }), { a: { b: 1, c: 2 } }],
  ["a diff applies as a patch", (it) => it.applyPatch({}, it.toPatch(it.diff({}, shop()))), shop()],
  ["equals compares", ({ equals }) => [equals(shop(), shop()), equals([1], [2])], [true, false]],
];

export const checks = { index, read, query, tree };

// What a crate promises: each public item's path with its signature, read from rustdoc's JSON.
//
// Signatures are compared whole, because cargo-semver-checks does not look at the types of
// parameters, fields or results. Both crates are documented by one toolchain in one run, so the
// JSON's version does not matter as long as the few fields read here exist.

/** Traits that the compiler implements and that a stable program cannot name. */
const UNSTABLE_TRAITS = new Set(["Freeze", "StructuralPartialEq", "UnsafeUnpin"]);

/**
 * Maps the path of each item that users can reach to a text that changes when its signature does.
 * @param {any} crate The output of `rustdoc --output-format json`.
 * @returns {Map<string, string>}
 */
export function publicItems(crate) {
  /** @type {Map<string, string>} */
  const items = new Map();

  /** JSON without what means nothing to a caller: ids, and how the source spells a type's path. */
  const canonical = (/** @type {unknown} */ value) =>
    JSON.stringify(value, (_, part) => {
      const isTypePath = part?.path !== undefined && part.id !== undefined;
      if (!isTypePath) return part;
      return { name: crate.paths[part.id]?.path.at(-1) ?? part.path, args: part.args };
    });

  /** @type {(ids: (number | null)[], parent: string) => void} */
  const visitAll = (ids, parent) => {
    // Private fields and items of other crates are not in the index.
    for (const item of ids.map((id) => crate.index[String(id)]).filter(Boolean)) {
      visit(item, item.name === null ? parent : `${parent}::${item.name}`);
    }
  };

  /** Users may build and match a type whose members they all see, so none may be added. */
  const closedList = (/** @type {any} */ item, /** @type {number[]} */ members) =>
    canonical(item.attrs).includes("non_exhaustive")
      ? "open"
      : members.map((id) => crate.index[id].name).join();

  /** @type {(item: any, kind: any, path: string) => void} */
  const visitFields = (item, kind, path) => {
    const named = kind.plain ?? kind.struct;
    const fields = named?.fields ?? kind.tuple ?? [];
    const hasPrivate = named?.has_stripped_fields || fields.includes(null);
    items.set(path, named ? "with named fields" : "with unnamed fields or none");
    if (!hasPrivate) items.set(`${path} (its fields)`, closedList(item, fields));
    visitAll(fields, path);
  };

  /** @type {(block: any, path: string) => void} */
  const visitImpl = (block, path) => {
    if (block.trait === null) return visitAll(block.items, path);
    const name = block.trait.path.split("::").at(-1);
    if (block.blanket_impl || block.is_negative || UNSTABLE_TRAITS.has(name)) return;
    items.set(`${path}: ${canonical(block.trait)} for ${canonical(block.for)}`, "implemented");
  };

  /** @type {(item: any, path: string) => void} */
  const visit = (item, path) => {
    const [[kind, inner]] = Object.entries(item.inner);
    switch (kind) {
      case "module":
        return visitAll(inner.items, path);
      case "use":
        return visit(crate.index[inner.id], inner.is_glob ? path : `${path}::${inner.name}`);
      case "struct":
        visitFields(item, inner.kind, path);
        return visitAll(inner.impls, path);
      case "enum":
        items.set(`${path} (its variants)`, closedList(item, inner.variants));
        return visitAll([...inner.variants, ...inner.impls], path);
      case "variant":
        return visitFields(item, inner.kind, path);
      case "impl":
        return visitImpl(inner, path);
      case "function": {
        const inputs = inner.sig.inputs.map((/** @type {any} */ [_name, type]) => type);
        return void items.set(`${path}()`, canonical([inner.generics, inputs, inner.sig.output]));
      }
      case "constant":
      case "assoc_const":
      case "type_alias":
        return void items.set(path, canonical(inner.type));
      case "struct_field":
        return void items.set(path, canonical(inner));
      default:
        throw new Error(`${path} is a ${kind}, which this check cannot compare yet.`);
    }
  };

  const top = crate.index[crate.root];
  visit(top, top.name);
  return items;
}

/**
 * One line for each promise of `before` that `after` does not keep.
 * @param {Map<string, string>} before
 * @param {Map<string, string>} after
 * @returns {string[]}
 */
export function brokenPromises(before, after) {
  return [...before]
    .filter(([path, signature]) => after.get(path) !== signature)
    .map(([path]) => `${after.has(path) ? "changed" : "gone"}: ${path}`);
}

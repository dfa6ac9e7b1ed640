// Recovering from a trap in the wasm, such as running out of memory.
//
// A trap stops Rust wherever it is, and leaves its memory unusable. So the wasm is started afresh,
// and the caller gets a `LinkError`. Objects of the old memory cannot be used again.
import { linkError } from "./error.ts";

type Call = (this: unknown, ...input: unknown[]) => unknown;

/** What wasm-bindgen gives with `--experimental-reset-state-function`. */
interface Resettable {
  __wbg_reset_state(): void;
}

const TRAPPED = "This ran out of memory, or met a fault, and was given up";
const LOST = "This object was lost when the memory ran out. Make it again.";

/** The same bindings, but guarded. `onRestart` is called after each fresh start. */
export function guarded<Bindings extends object>(
  bindings: Bindings,
  onRestart?: () => void,
): Bindings {
  /** wasm-bindgen marks each object with this count, as it was when the object was made. */
  let restarts = 0;

  const guard = (call: Call, name?: string): Call =>
    function (...input) {
      const madeAt = (this as { __wbg_inst?: number } | undefined)?.__wbg_inst ?? restarts;
      if (madeAt !== restarts) {
        // To free it would free whatever now lies at its address.
        if (name === "free") return undefined;
        throw linkError(LOST);
      }
      try {
        return call.apply(this, input);
      } catch (error) {
        if (!(error instanceof WebAssembly.RuntimeError)) throw error;
        (bindings as Resettable).__wbg_reset_state();
        restarts++;
        onRestart?.();
        throw linkError(`${TRAPPED} (${error.message}).`);
      }
    };

  const guardMethods = (owner: object): void => {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      const isMethod = typeof value === "function" && !/^(__|constructor$)/.test(name);
      if (isMethod) Reflect.set(owner, name, guard(value, name));
    }
  };

  const guardExport = (value: Call): unknown => {
    if (!value.prototype?.free) return guard(value);
    guardMethods(value);
    guardMethods(value.prototype);
    const construct = guard((...input) => Reflect.construct(value, input));
    return new Proxy(value, { construct: (_, input) => construct(...input) as object });
  };

  const entries = Object.entries(bindings).map(([name, value]) => [name, guardExport(value)]);
  return Object.fromEntries(entries);
}

/**
 * The base of an error class that every entry and module format has a copy of. It makes `instanceof` true
 * of the errors of all the copies. A user's subclass is tested in the usual way.
 */
export function sharedError(name: string): ErrorConstructor {
  const brand = Symbol.for(`mba-diff.${name}`);
  class Branded extends Error {}
  function hasInstance(this: unknown, value: unknown): boolean {
    if (Object.getPrototypeOf(this) === Branded) return brand in Object(value);
    return Function.prototype[Symbol.hasInstance].call(this, value);
  }
  Object.defineProperty(Branded.prototype, brand, { value: true });
  // Babel's loose mode would turn a static method into an assignment, which this property forbids.
  Object.defineProperty(Branded, Symbol.hasInstance, { value: hasInstance });
  return Branded as ErrorConstructor;
}

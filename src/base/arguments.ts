export function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

export function notCount(name: string, value: unknown): string {
  return `${name} is ${describe(value)}: pass a whole number, 0 or more`;
}

/** Throws unless `value` is a whole number, 0 or more. */
export function requireCount(name: string, value: unknown): void {
  if (!isCount(value)) {
    throw new (typeof value === 'number' ? RangeError : TypeError)(notCount(name, value));
  }
}

/** The error for an argument of the wrong type. */
export function wrongType(name: string, value: unknown, wanted: string): TypeError {
  return new TypeError(`${name} is ${describe(value)}: pass ${wanted}`);
}

/** Throws unless `value` is left out or is of that type. */
export function requireOptional(
  name: string,
  value: unknown,
  type: 'boolean' | 'function' | 'number' | 'string',
): void {
  if (value != null && typeof value !== type) throw wrongType(name, value, `a ${type}`);
}

/** Names a value for an error message, without running any of its code or quoting long text. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return 'a string';
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function' || typeof value === 'symbol') return `a ${typeof value}`;
  if (typeof value !== 'object' || value === null) return String(value);
  try {
    const name = Object.prototype.toString.call(value).slice(8, -1);
    return `${/^[AEIO]/.test(name) ? 'an' : 'a'} ${name}`;
  } catch {
    return 'an object that cannot be read, such as a revoked Proxy';
  }
}

/** An argument is invalid. */
export const EINVAL = 22;
/** An index or a total length is above 2^31 − 1. */
export const ERANGE = 34;
/** The library could not allocate memory. */
export const ENOMEM = 12;

let lastCode = 0;
let lastMessage = '';

/**
 * Why the latest failed {@link diff} returned −1: {@link EINVAL}, {@link ERANGE} or {@link ENOMEM}.
 * It is 0 until a call fails, and as in C a call that succeeds leaves it alone.
 */
export function errno(): number {
  return lastCode;
}

/** The cause of the latest failed {@link diff}: the argument, its value and the remedy. */
export function errorMessage(): string {
  return lastMessage;
}

export function fail(code: number, message: string): -1 {
  lastCode = code;
  lastMessage = message;
  return -1;
}

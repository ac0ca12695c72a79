import { getSystemErrorMap } from 'node:util';

/** The words for a failed system call, without its code and arguments. */
export function causeOf(error: unknown): string {
  const { errno, message } = error as NodeJS.ErrnoException;
  return (errno && getSystemErrorMap().get(errno)?.[1]) || message;
}

import type { Role, Style } from '../style.js';

const ROLES: Record<string, Role> = { '-': 'deleted', '+': 'inserted', '@': 'position' };

/** A unified patch, styled line by line. */
export function* patchView(patch: string, style: Style): Generator<string> {
  let count = 0;
  for (const [line] of patch.matchAll(/[^\n]*\n/g)) {
    yield style(count++ < 2 ? 'header' : (ROLES[line[0]] ?? 'plain'), line);
  }
}

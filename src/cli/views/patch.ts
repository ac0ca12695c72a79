import { splitLines } from '../../text/tokens/lines.js';
import type { Role, Style } from '../style.js';

const ROLES: Record<string, Role> = { '-': 'deleted', '+': 'inserted', '@': 'position' };

/** A unified patch, styled line by line. */
export function* patchView(patch: Uint8Array, style: Style): Generator<string> {
  const lines = splitLines(patch, null);
  for (let i = 0; i < lines.length; i++) {
    const line = lines.at(i);
    yield style(i < 2 ? 'header' : (ROLES[line[0]] ?? 'plain'), line);
  }
}

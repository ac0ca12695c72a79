import { viewOf } from '../../base/bytes.js';
import { Meter, POLL_INTERVAL } from '../../base/meter.js';
import type { Text } from './tokens.js';

/** The hash of a text's units from `start` to `end`, carrying on from `salt`. */
export type Hasher = (start: number, end: number, salt: number) => number;

export function hasherOf(text: Text, meter: Meter | null): Hasher {
  const hash = typeof text === 'string' ? stringHasher(text) : byteHasher(text);
  if (!meter) return hash;
  return (start, end, salt) => {
    for (; end - start > POLL_INTERVAL; start += POLL_INTERVAL) {
      salt = hash(start, start + POLL_INTERVAL, salt);
      meter.spend(POLL_INTERVAL);
    }
    meter.spend(end - start);
    return hash(start, end, salt);
  };
}

function stringHasher(text: string): Hasher {
  return (start, end, salt) => {
    let hash = salt | 0;
    let at = start;
    for (; at + 2 <= end; at += 2) {
      hash = Math.imul(
        hash ^ (hash >>> 15) ^ text.charCodeAt(at) ^ (text.charCodeAt(at + 1) << 16),
        0x9e3779b1,
      );
    }
    return Math.imul(hash ^ (hash >>> 15) ^ (at < end ? text.charCodeAt(at) : -1), 0x85ebca6b);
  };
}

function byteHasher(bytes: Uint8Array): Hasher {
  const view = viewOf(bytes);
  return (start, end, salt) => {
    let hash = salt | 0;
    let at = start;
    for (; at + 4 <= end; at += 4) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ view.getInt32(at, true), 0x9e3779b1);
    }
    let rest = 1;
    for (; at < end; at++) rest = (rest << 8) | bytes[at];
    return Math.imul(hash ^ (hash >>> 15) ^ rest, 0x85ebca6b);
  };
}

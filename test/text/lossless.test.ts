import fc from 'fast-check';
import { decodeLossless, encodeLossless } from '../../src/text/lossless.js';
import { holds } from '../support/properties.js';

test('any bytes come back as they were', () => {
  const edgy = fc.constantFrom(
    0,
    0x41,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xb2,
    0xbb,
    0xbd,
    0xbf,
    0xc0,
    0xc2,
    0xe0,
    0xed,
    0xef,
    0xf0,
    0xf4,
    0xf8,
    0xfe,
    0xff,
  );
  const check = (list) =>
    expect([...encodeLossless(decodeLossless(Uint8Array.from(list), null))]).toEqual(list);
  holds([fc.array(edgy, { maxLength: 40, size: 'max' })], check, 5000);
});

test('UTF-8 is understood, with its BOM, beside other bytes and across pieces', () => {
  const text = `\ufeff${'é中🙋'.repeat(9000)}`;
  expect(decodeLossless(Buffer.from(text), null)).toBe(text);
  expect(decodeLossless(Buffer.concat([Buffer.of(0xe9), Buffer.from(text)]), null)).toBe(
    `\udce9${text}`,
  );
});

/** Typed arrays have the byte order of the machine. WebAssembly's memory is always little-endian. */
export const IS_LITTLE_ENDIAN = /* @__PURE__ */ isLittleEndian();

function isLittleEndian(): boolean {
  return new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
}

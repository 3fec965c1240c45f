/**
 * WebAssembly as ASCII text that gzips nearly as well as the bytes do, which neither hex nor base 64 does. Each byte is
 * one character, after a prefix for the rarer ones. The usual bytes run from 0xfb, just below the SIMD opcode, up to 0x52.
 */
const FIRST_CHARACTER = 35;
const CHARACTERS = 88;
const SHIFT = 5;

export function toText(bytes: Uint8Array): string {
  const codes = [...bytes].flatMap((byte) => {
    const shifted = (byte + SHIFT) & 255;
    const prefix = Math.floor(shifted / CHARACTERS);
    return prefix > 0 ? [CHARACTERS + prefix, shifted % CHARACTERS] : shifted;
  });
  return String.fromCharCode(...codes.map((code) => FIRST_CHARACTER + code));
}

export function fromText(text: string): BufferSource {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i) - FIRST_CHARACTER;
    bytes[length] += code > CHARACTERS ? (code - CHARACTERS) * CHARACTERS : code - SHIFT;
    if (code < CHARACTERS) length++;
  }
  return bytes.subarray(0, length);
}

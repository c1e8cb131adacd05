// The code pages that `TextDecoder` cannot be trusted with. Each is Latin-1 but for one stretch of bytes.

/** What Windows-1252 has from 0x80 on. Some Node versions' `TextDecoder` gets this stretch wrong. */
export const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** What ISO 8859-16 has from 0xa1 on. Node has no decoder for it. */
const ISO_8859_16 =
  "ĄąŁ€„Š§š©Ș«Ź\xadźŻ°±ČłŽ”¶·žčș»ŒœŸżÀÁÂĂÄĆÆÇÈÉÊËÌÍÎÏĐŃÒÓÔŐÖŚŰÙÚÛÜĘȚßàáâăäćæçèéêëìíîïđńòóôőöśűùúûüęțÿ";

/** Windows-1252 text, of bytes that were read as Latin-1. */
export function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

/** ISO 8859-16 text, of bytes that were read as Latin-1. */
export function fromIso885916(latin1: string): string {
  return latin1.replace(/[\xa1-\xff]/g, (byte) => ISO_8859_16.charAt(byte.charCodeAt(0) - 0xa1));
}

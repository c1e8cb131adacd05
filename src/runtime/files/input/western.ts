// Bytes that are not Unicode are read as Windows-1252, in which any byte is valid. These are the signs that they are in
// another code page. The patterns run on bytes that were read as Latin-1.

// Bytes that Western text does not hold: one that Windows-1252 leaves out, Shift JIS kana, and four in a row that are
// no punctuation, nor one sign repeated.
const OTHER_CODE_PAGE = /[\x81\x8d\x8f\x90\x9d]|(?:[\x82\x83].){2}|(?!(.)\1\1)[\xa1-\xaa\xac-\xba\xbc-\xff]{4}/;

/** A character of CP949, GB 2312 or EUC-JP; else one byte that is no part of any, as most Western letters are not. */
const PAIR_OR_SINGLE = /[\xa1-\xfe]{2}|[\x81-\xa0][A-Za-z\x81-\xfe]|([\x80-\xff])/g;

/** Kana, a Hangul syllable or a common Chinese character, but for the rules `°°`, `··` and `»»`. */
const EAST_ASIAN_LETTER = /^(?!([°·»])\1)[\xa4\xa5\xb0-\xd7][\xa1-\xfe]/;

/** How a Western word can end in such a pair: `MAÇÃ`, `SOFÁ®`, `m²»`. Korean puts its particles there: `API의`. */
const WESTERN_ENDING = /^(?:[A-Z][Á-×][À-ß]|[A-Za-z].[»®©°²³])/;

/** Looks for signs of another code page in one text, which may come in pieces. */
export class WesternCheck {
  /** Until a byte stands alone, the text may be of two bytes a character. */
  private allPaired = true;

  /** The offset of the first sign in a piece, or -1. `before` is the character in front of it. */
  search(piece: string, before: string): number {
    const offset = piece.search(OTHER_CODE_PAGE);
    return offset >= 0 || !this.allPaired ? offset : this.searchPairs(piece, before);
  }

  /** A word of one or two Korean syllables is too short for the other signs. Western pairs lie inside a word: `AÇÃO`. */
  private searchPairs(piece: string, before: string): number {
    let found = -1;
    for (const { 0: pair, 1: single, index } of piece.matchAll(PAIR_OR_SINGLE)) {
      this.allPaired = single === undefined;
      if (!this.allPaired) return -1;
      const [previous, next] = [piece[index - 1] ?? before, piece.charAt(index + pair.length)];
      const isWestern = /[A-Za-z]/.test(next) || WESTERN_ENDING.test(previous + pair);
      if (found < 0 && !isWestern && EAST_ASIAN_LETTER.test(pair)) found = index;
    }
    return found;
  }
}

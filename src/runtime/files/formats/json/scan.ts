// Finds where things end in JSON text without parsing it, so that `JSON.parse` can do the parsing.

const [SPACE, QUOTE, STAR, COMMA, SLASH, COLON, BACKSLASH] = [32, 34, 42, 44, 47, 58, 92];

/** The offset after the string that opens at `start`, or -1 when the text ends first. */
export function stringEnd(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let before = at - 1;
    while (text.charCodeAt(before) === BACKSLASH) before--;
    if ((at - before) % 2 === 1) return at + 1;
  }
  return -1;
}

/** The offset after the comment at `start`: `start` when none opens there, -1 when the text ends first. */
function commentEnd(text: string, start: number): number {
  const next = text.charCodeAt(start + 1);
  if (next === SLASH) return text.indexOf("\n", start);
  if (next !== STAR) return Number.isNaN(next) ? -1 : start;
  const close = text.indexOf("*/", start + 2);
  return close < 0 ? -1 : close + 2;
}

/**
 * The first offset from `start` that is no space or comment. Joined files bring their byte-order marks along, and
 * RFC 7464 puts a control character before each record: both count as space. An unfinished comment is not skipped.
 */
export function skipBlanks(text: string, start: number, complete: boolean): number {
  for (let at = start; ; ) {
    const code = text.charCodeAt(at);
    if (code <= SPACE || code === 0xfeff) at++;
    else if (code !== SLASH) return at;
    else {
      const end =
        complete && text.startsWith("//", at) && !text.includes("\n", at) ? text.length : commentEnd(text, at);
      if (end <= at) return at;
      at = end;
    }
  }
}

/**
 * The offset after the value at `start`, or -1 when the text ends first. It also stops where the value cannot go on
 * (too deep, or two values without a comma), so that one cut-off record does not swallow the rest of a stream.
 */
export function valueEnd(text: string, start: number, maxDepth = Number.POSITIVE_INFINITY): number {
  let depth = 0;
  let afterValue = false;
  for (let at = start; at < text.length; ) {
    const code = text.charCodeAt(at);
    // `[` and `{`, and `]` and `}`, differ in one bit.
    const bracket = code | 32;
    const from = at++;
    if (code <= SPACE) continue;
    if (code === COMMA || code === COLON) afterValue = false;
    else if (code === SLASH && commentEnd(text, from) !== from) {
      at = commentEnd(text, from);
      if (at < 0) return -1;
    } else if (bracket === 125) {
      afterValue = true;
      depth--;
    } else if (afterValue) return at;
    else if (bracket === 123) {
      if (++depth > maxDepth) return at;
    } else {
      afterValue = true;
      at = code === QUOTE ? stringEnd(text, from) : wordEnd(text, at);
      if (at < 0) return -1;
    }
    if (depth <= 0) return at;
  }
  return -1;
}

function wordEnd(text: string, start: number): number {
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const bracket = code | 32;
    if (code <= SPACE || code === COMMA || code === QUOTE || code === SLASH || bracket === 123 || bracket === 125)
      return at;
  }
  return -1;
}

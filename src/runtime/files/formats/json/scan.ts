// Finds where things end in JSON text without parsing it, so that `JSON.parse` can do the parsing.

const SPACE = 0x20;
const QUOTE = 0x22;
const STAR = 0x2a;
const COMMA = 0x2c;
const SLASH = 0x2f;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
const BYTE_ORDER_MARK = 0xfeff;

function opens(code: number): boolean {
  return code === OPEN_BRACE || code === OPEN_BRACKET;
}

function closes(code: number): boolean {
  return code === CLOSE_BRACE || code === CLOSE_BRACKET;
}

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
    if (code <= SPACE || code === BYTE_ORDER_MARK) at++;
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
    const from = at++;
    if (code <= SPACE) continue;
    if (code === COMMA || code === COLON) afterValue = false;
    else if (code === SLASH && commentEnd(text, from) !== from) {
      at = commentEnd(text, from);
      if (at < 0) return -1;
    } else if (closes(code)) {
      afterValue = true;
      depth--;
    } else if (afterValue) return at;
    else if (opens(code)) {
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
    if (code <= SPACE || code === COMMA || code === QUOTE || code === SLASH || opens(code) || closes(code)) return at;
  }
  return -1;
}

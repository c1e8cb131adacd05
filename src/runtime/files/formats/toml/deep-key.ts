import { MAX_DEPTH } from "../../limits.js";

const DEEP_KEY = new RegExp(String.raw`(?<=^|[[{,])(?:[\w \t-]+\.){${MAX_DEPTH}}[\w \t.-]*[=\]]`, "m");

/** The offset after the string or comment that `opener` starts at `from`. */
function endOf(text: string, opener: string, from: number): number {
  const closers: Record<string, string> = { "#": "\n", "'": "['\n]", "'''": "'{3,5}", '"': '["\n]', '"""': '"{3,5}' };
  const marks = new RegExp((opener.startsWith('"') ? String.raw`\\[^]|` : "") + closers[opener], "g");
  marks.lastIndex = from + opener.length;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] === "\n") return mark.index;
    if (!mark[0].startsWith("\\")) return marks.lastIndex;
  }
  return text.length;
}

/** A text of the same length in which each string is one word, and each comment blank. */
function withoutProse(text: string): string {
  const openers = /#|"""|'''|["']/g;
  let result = "";
  for (let opener = openers.exec(text); opener; opener = openers.exec(text)) {
    openers.lastIndex = endOf(text, opener[0], opener.index);
    const filler = opener[0] === "#" ? " " : "s";
    result += text.slice(result.length, opener.index) + filler.repeat(openers.lastIndex - opener.index);
  }
  return result + text.slice(result.length);
}

/** The offset of a dotted key with more parts than data may have levels, or -1. */
export function findDeepKey(text: string): number {
  return withoutProse(text).search(DEEP_KEY);
}

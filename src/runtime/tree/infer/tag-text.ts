// What a key's last word says about its values: that they name a kind of thing, or that they name or describe one thing.
const TAG_WORDS = new Set(
  `action category class cmd command discriminator event kind method mode object op operation outcome provider result
  role shape state status subtype tag type typename variant`.split(/\s+/),
);
const IDENTITY_WORDS = new Set(
  `branch description email guid hash headline href id identifier key label link login message name path ref sha slug
  subject text title token uid uri url username uuid`.split(/\s+/),
);

const LONGEST_TAG = 64;

// A URL, a file's path, an e-mail address, a version.
const ADDRESS = /:\/\/|^(\/|www\.|urn:|mailto:)|\w@\w|\d\.\d/;

// A word has at most one short number in it (`k8s`, `sha256`), which a hash or a serial number does not.
const WORD = /^\p{L}*(\d{1,3}\p{L}*)?$/u;
const BETWEEN_WORDS = /[^\p{L}\d]+/u;

// Under a key that says nothing, `u17` may be an id and `Read me` a title.
const ONLY_LETTERS = /^\p{L}[\p{L}\p{M}_.:-]*$/u;

/** The word that says what a key holds: `type` of `eventType`, and `event` of `event_name`. */
function lastWord(key: string): string {
  const words = (key.match(/[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g) ?? []).map((word) => word.toLowerCase());
  const [before = "", last = ""] = ["", "", ...words].slice(-2);
  return last === "name" && TAG_WORDS.has(before) ? before : last;
}

/** Whether tags commonly have a name like `key`. */
export function isTagName(key: string): boolean {
  return TAG_WORDS.has(lastWord(key));
}

/** Whether `text` under `key` could be a tag's value, and is no id, URL or title. */
export function isTagText(key: string, text: string): boolean {
  if (text.length > LONGEST_TAG || key in {} || IDENTITY_WORDS.has(lastWord(key)) || ADDRESS.test(text)) return false;
  return isTagName(key) ? text.split(BETWEEN_WORDS).every((word) => WORD.test(word)) : ONLY_LETTERS.test(text);
}

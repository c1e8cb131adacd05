const RESERVED =
  /^(any|arguments|as|await|bigint|boolean|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|globalThis|if|implements|import|in|infer|instanceof|interface|intrinsic|keyof|let|never|new|null|number|object|package|private|protected|public|readonly|return|static|string|super|switch|symbol|this|throw|true|try|typeof|undefined|unique|unknown|var|void|while|with|yield)$/;

const WORD = /^[A-Za-z_$][\w$]*$/;

// What an identifier may hold, in any script, but for connectors such as `_` and whatever is invisible.
const LETTERS = /(?:(?![\p{Pc}\p{Default_Ignorable_Code_Point}])\p{ID_Continue})+/gu;

/** The letters and digits of `text`, each word with a capital: `pull_request` gives `PullRequest`. */
export function pascalCase(text: string): string {
  return (text.match(LETTERS) ?? []).map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("");
}

/** What `key` adds to a made-up name. Only ASCII will do: data may hold letters that are newer than the compiler. */
export function nameAfter(key: string): string {
  const name = pascalCase(key);
  return /^\w+$/.test(name) ? name : "Item";
}

/** `name` where a type may be called so, else the nearest thing that is no code but an identifier. */
export function typeName(name: string): string {
  if (WORD.test(name) && !RESERVED.test(name)) return name;
  return pascalCase(name).replace(/^(?!\p{ID_Start})/u, "Root");
}

/** A key as source: bare if it is a plain word, else quoted, with whatever is invisible or ends a line escaped. */
export function propertyName(key: string): string {
  if (WORD.test(key)) return key;
  return JSON.stringify(key).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`);
}

/** What one element of the list under `key` would be called: `labels` gives `label`. */
export function singular(key: string): string {
  return key.replace(/ies$/, "y").replace(/(?<=ch|sh|ss|x|tatus)es$|(?<![sui])s$/, "");
}

// A number, a UUID or a hash, a date.
const ID = /^(\d+|[\da-f-]{24,}|\d{4}-\d\d-\d\d.*)$/i;

/** Whether an object with these keys is a table of entries by id. A few numbers may be names, as status codes are. */
export function areIds(keys: string[]): boolean {
  return keys.length >= 10 && keys.every((key) => ID.test(key));
}

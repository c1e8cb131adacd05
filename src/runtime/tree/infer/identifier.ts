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
  const identifier = pascalCase(name);
  return /^\p{ID_Start}/u.test(identifier) ? identifier : `Root${identifier}`;
}

/** Text from the data as a string literal, with whatever is invisible or ends a line escaped. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(/[\p{C}\p{Zl}\p{Zp}]/gu, escapeCodePoint);
}

/** A character as it is escaped in a string literal, and in a pattern with the `u` flag. */
export function escapeCodePoint(char: string): string {
  return `\\u{${char.codePointAt(0)?.toString(16)}}`;
}

/** A key as source: bare if it is a plain word, else quoted. */
export function propertyName(key: string): string {
  return WORD.test(key) ? key : quote(key);
}

/** The name of one of the language's own types, which the declared one, `root`, may hide. */
export function builtIn(name: string, root: string): string {
  return name === root ? `globalThis.${name}` : name;
}

/** What one element of the list under `key` would be called: `labels` gives `label`. */
export function singular(key: string): string {
  return key.replace(/ies$/, "y").replace(/(?<=ch|sh|ss|x|tatus)es$|(?<![sui])s$/, "");
}

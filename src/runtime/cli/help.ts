/** What `--help` prints. */
export const HELP = `Query, edit, convert and compare JSON, JSON Lines, YAML and TOML.

Usage
  typath [get] <query> [file…]               print each match
  typath set <query> <value> [file…]         set every match; a plain path is created
  typath append <query> <value> [file…]      add to the end of every matching array
  typath remove <query> [file…]              remove every match
  typath paths [file…]                       list the path of each value
  typath types [file…]                       print a TypeScript type or a schema for the data
  typath convert [file]                      write the data in another format
  typath diff <a> <b>                        list the differences; with --to, as a JSON Patch
  typath merge <file…>                       merge deeply, later files over earlier ones
  typath check <file> --against <reference>  find unknown, misplaced, missing and mistyped keys

With no file, or -, standard input is read. A query is a path (server.ports[0]) that may hold
*, [1:3], ..key and [?filter], or JSONPath ($.server.ports[0]). A value is JSON.

Options
      --from <format>        json, jsonl, yaml or toml; by default the extension or the content tells
      --to <format>          the output's format
  -r, --raw                  print strings without quotes
  -c, --compact              print each value on one line
  -s, --slurp                take all documents as one array
  -x, --expand               print each element of a match by itself
  -k, --keys                 print the keys of each match
  -t, --template <text>      print each match as text, such as '{id}: {owner.name}';
                             {$key} and {$path} are the match's key and path
      --arg <name=text>      give $name in a filter a string
      --argjson <name=json>  give $name any value
      --string               the value is text, not JSON
      --create               create the plain path after the last wildcard or filter
  -i, --in-place             change the files, or with merge the first; comments and layout stay
  -o, --output <file>        write to a file, in the format of its extension
      --name <name>          the name of the type, Root by default
      --as <target>          write the type as typescript, zod or json-schema
      --variants             split objects by a tag key into a discriminated union
      --color[=<when>]       always, never or auto (on a terminal, without NO_COLOR)
  -h, --help                 print this text
  -v, --version              print the version

Examples
  typath -r 'services.*.image' compose.yaml
  typath -s '[?@.level == $level]' --arg level=error -t '{ts} {msg}' log.jsonl
  typath set server.port 8080 -i app.yaml
  typath set package.version --string 1.2.0 -i Cargo.toml
  typath remove 'users[?@.active == false]' -i users.json
  typath convert app.yaml -o app.toml
  typath check app.yaml --against defaults.yaml

Exit status
  0 a match, or no difference; 1 no match, a difference, or an error found; 2 a fault
`;

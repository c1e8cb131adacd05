import editor = require("./runtime/editor/plugin/index.js");

// tsserver calls the module itself. A host that is compiled from ES modules may look for `default`.
export = Object.assign(editor.plugin, { default: editor.plugin });

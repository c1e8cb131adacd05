import editor = require("./runtime/editor/plugin/index.js");

// tsserver calls the module itself.
export = editor.plugin;

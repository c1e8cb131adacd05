// These name none of TypeScript's own types, since TypeScript 7 has no such module to import them from.

/**
 * The language service plugin, for a host that loads plugins itself. tsserver needs only its name in tsconfig.json.
 *
 * @example
 * const service = plugin({ typescript }).create(info);
 */
declare function plugin(modules: { typescript: object }): {
  create<Service>(info: { languageService: Service; project: object }): Service;
};

declare namespace plugin {
  export { plugin as default };
}

export = plugin;

import type ts from "typescript";
import { completing } from "./completing.js";
import { type Host, hostOf, type Overrides } from "./host.js";
import { navigating } from "./navigating.js";
import { noting } from "./noting.js";
import { renaming } from "./renaming.js";

type Method = (...args: unknown[]) => unknown;

/** The service with each override in front of its own method, which answers where the override does not, or fails. */
function decorate(host: Host, overrides: Overrides): ts.LanguageService {
  const own = host.service as unknown as Record<string, Method>;
  const methods = Object.entries(overrides as Record<string, Method>).map(([name, override]) => [
    name,
    (...args: unknown[]) => host.attempt(() => override(...args)) ?? own[name]?.(...args),
  ]);
  return { ...host.service, ...Object.fromEntries(methods) };
}

/** The module that tsserver loads as `typath/plugin`. */
export function plugin({ typescript }: { typescript: typeof ts }): ts.server.PluginModule {
  return {
    create(info) {
      const host = hostOf(typescript, info);
      return decorate(host, { ...navigating(host), ...renaming(host), ...noting(host), ...completing(host) });
    },
  };
}

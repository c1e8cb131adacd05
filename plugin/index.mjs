export { default } from "../dist/plugin.cjs";

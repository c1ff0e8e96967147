import { defineConfig } from "tsup";
import { library, minified } from "../../tsup.base";

export default defineConfig({ ...library, ...minified });

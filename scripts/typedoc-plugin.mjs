// Fits TypeDoc's pages to a reader of the API reference. `typedoc.json` loads it.
import { Converter, ReflectionKind } from "typedoc";
import { MarkdownPageEvent } from "typedoc-plugin-markdown";

/** The signature above this table already shows all that is in it. */
const TYPE_PARAMETERS = /^#+ Type Parameters\n\n(\|.*\n)+\n?/gm;

/** @param {import("typedoc-plugin-markdown").MarkdownApplication} app */
export function load(app) {
  // A module has the name that it is imported by: `cli/src/locales` is `@arglet/cli/locales`.
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getReflectionsByKind(ReflectionKind.Module))
      module.name = `@arglet/${module.name.replace("/src", "")}`;
  });
  app.renderer.on(MarkdownPageEvent.END, (page) => {
    page.contents = page.contents?.replace(TYPE_PARAMETERS, "");
  });
}

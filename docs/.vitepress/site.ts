// `npm run docs` serves the manual; `npm run docs -- build` writes it to .vitepress/dist.
import { existsSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Application, type TypeDocOptions } from "typedoc";
import { build, createServer } from "vitepress";

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const entryPoints = readdirSync(at("../../packages"))
  .flatMap((name) => ["index", "real", "batch", "big"].map((entry) => at(`../../packages/${name}/src/${entry}.ts`)))
  .filter(existsSync);

const reference = await Application.bootstrapWithPlugins({
  entryPoints,
  name: "API reference",
  out: at("../api"),
  tsconfig: at("../../tsconfig.check.json"),
  plugin: [fileURLToPath(import.meta.resolve("typedoc-plugin-markdown"))],
  readme: "none",
  logLevel: "Error",
  skipErrorChecking: true,
  disableSources: true,
  router: "module",
  entryFileName: "index",
  flattenOutputFiles: true,
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  sanitizeComments: true,
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
} as TypeDocOptions);
const project = await reference.convert();
if (!project) throw new Error("the API reference could not be read from the sources");
// Pages are named as their entries are imported.
for (const entry of project.children ?? []) entry.name = entry.name.replace(/\/src(\/index)?/, "");
await reference.generateOutputs(project);

if (process.argv[2] === "build") await build(at(".."));
else (await (await createServer(at(".."))).listen()).printUrls();

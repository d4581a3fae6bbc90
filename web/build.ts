// Makes the two shells that `cfgrade export page` fills with data, and the instructor's page, which holds one of them.
// Each is one HTML file with its styles, its script, the worker's script and an engine. Usage: build.ts ENGINES OUT
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const folder = fileURLToPath(new URL(".", import.meta.url));
const packages = new Set<string>();

function bundled(entry: string, define: Record<string, string> = {}): string {
  const { outputFiles, metafile } = buildSync({
    entryPoints: [join(folder, "src", entry)],
    absWorkingDir: folder,
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    charset: "utf8",
    legalComments: "none",
    target: "es2022",
    define,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const name = /^node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input)?.[1];
    if (name) packages.add(name);
  }
  // esbuild guards against </script, but not against <!--, which also changes where a script ends.
  return outputFiles.map((file) => file.text.replaceAll("<!--", "\\x3C!--")).join("");
}

/** The notices of the libraries that only the instructor's engine has. */
const forArchives = /^====.* (libarchive|bzip2|libzstd|xz-utils|zlib)\n/;

/** The bundled packages and libraries ask that their notices go with every copy. */
function licences(ofTheLibraries: string, readsArchives: boolean): string {
  const sections = readFileSync(ofTheLibraries, "utf8").split(/^(?=====)/m);
  const ofTheEngine = sections.filter((section) => readsArchives || !forArchives.test(section));
  const ofScripts = [...packages].sort().map((name) => {
    const home = join(folder, "node_modules", name);
    const file = readdirSync(home).find((each) => /^licen[cs]e/i.test(each));
    if (!file) throw new Error(`${name} has no licence file`);
    return `${name}\n${readFileSync(join(home, file), "utf8")}`;
  });
  return [...ofScripts, ...ofTheEngine].join("\n").replace(/\s*<[^>\n]*>|</g, "");
}

/** libdeflate packs an engine a twentieth tighter than zlib does. */
const packed = (input: Buffer): string =>
  execFileSync("libdeflate-gzip", ["-12"], { input, maxBuffer: 1 << 26 }).toString("base64");

interface Sources {
  script: string;
  worker: string;
  styles: string;
  engine: string;
  readsArchives: boolean;
  data: string;
}

function page(sources: Sources): string {
  packages.clear();
  const script = bundled(sources.script, { WORKER_SOURCE: JSON.stringify(bundled(sources.worker)) });
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'wasm-unsafe-eval'`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<link rel="icon" href="data:,">
<title>cfgrade</title>
<style>${bundled(sources.styles)}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<script type="text/plain" id="data">${sources.data}</script>
<script type="text/plain" id="engine">${packed(readFileSync(sources.engine))}</script>
<script type="text/plain" id="licences">${licences(join(dirname(sources.engine), "third-party-licences.txt"), sources.readsArchives)}</script>
<script>${script}</script>
</body>
</html>
`;
}

const [engines, out] = process.argv.slice(2);
if (!engines || !out) throw new Error("usage: build.ts ENGINES OUT");
mkdirSync(out, { recursive: true });
for (const name of ["homework", "practice"]) {
  const sources = { script: `pages/${name}.tsx`, worker: "engine/worker.ts", styles: "styles/page.css" };
  writeFileSync(
    join(out, `${name}.html`),
    page({ ...sources, engine: join(engines, `${name}.wasm`), readsArchives: false, data: "<!--data-->" }),
  );
}
writeFileSync(
  join(out, "instructor.html"),
  page({
    script: "instructor/page.tsx",
    worker: "instructor/engine/worker.ts",
    styles: "styles/instructor.css",
    engine: join(engines, "instructor.wasm"),
    readsArchives: true,
    data: packed(readFileSync(join(out, "homework.html"))),
  }),
);

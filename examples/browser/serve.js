// Bundles the page and serves it on loopback: node examples/browser/serve.js [port]
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { Rolldown } from "tsdown";

const path = (name) => fileURLToPath(new URL(name, import.meta.url));

// No plugin or polyfill is needed. The alias only makes the showcase's samples use the built package too.
const resolve = { alias: { "../../../index.ts": "detent" } };
const bundle = await Rolldown.rolldown({ input: path("main.js"), platform: "browser", resolve });
const { output } = await bundle.generate();

const files = new Map([
  ["/", ["text/html", readFileSync(path("index.html"))]],
  ["/main.js", ["text/javascript", output[0].code]],
  ["/xterm.css", ["text/css", readFileSync(path(import.meta.resolve("@xterm/xterm/css/xterm.css")))]],
]);

const server = createServer((request, response) => {
  const [type, body] = files.get(request.url) ?? ["text/plain", "Not found"];
  response.writeHead(files.has(request.url) ? 200 : 404, { "content-type": `${type}; charset=utf-8` }).end(body);
});
server.listen(Number(process.argv[2] ?? 8080), "127.0.0.1", () => {
  console.log(`Open http://127.0.0.1:${server.address().port}/`);
});

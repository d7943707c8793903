// Serves a form over SSH, on loopback: node --import tsx examples/ssh/server.ts [--port 2222] [--key id_ed25519.pub]
import { createHash, randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { parseArgs } from "node:util";
import { Checkbox, Form, type Screen, Slider, TextInput } from "detent";
import ssh2 from "ssh2";
import { parseKey, requireLogin } from "./login.ts";
import { serveShell } from "./shell.ts";

/** What each visitor gets. It knows nothing of SSH, and resolves to the exit status. */
async function visit(screen: Screen): Promise<number> {
  const answers = await screen.ask(
    new Form({
      title: "Sound check",
      fields: {
        volume: new Slider({ label: "Volume", value: 40, unit: "%" }),
        name: new TextInput({ label: "Name", validate: (name) => (name ? undefined : "Enter a name") }),
        encore: new Checkbox({ label: "Encore" }),
      },
    }),
  );
  screen.print(answers ? JSON.stringify(answers) : "Cancelled");
  return answers ? 0 : 1;
}

const { values } = parseArgs({ options: { port: { type: "string" }, key: { type: "string" } } });
const password = randomBytes(12).toString("base64url");
const key = values.key === undefined ? undefined : parseKey(readFileSync(values.key));
const hostKey = ssh2.utils.generateKeyPairSync("ecdsa", { bits: 256 });

const ssh = new ssh2.Server({ hostKeys: [hostKey.private] }, (client) => {
  client.on("error", () => client.end());
  client.on("session", (accept) => serveShell(accept(), visit));
  requireLogin(client, password, key);
});

// A frame is small, and must not wait for the next to fill a packet.
const server = createServer({ noDelay: true }, (socket) => ssh.injectSocket(socket));
server.listen(Number(values.port ?? 2222), "127.0.0.1", () => {
  const { port } = server.address() as AddressInfo;
  const fingerprint = createHash("sha256").update(parseKey(hostKey.public).getPublicSSH()).digest("base64");
  // The host key is new at each start, so the client is told not to remember it.
  console.log(`Connect:  ssh -p ${port} -o UserKnownHostsFile=/dev/null 127.0.0.1`);
  console.log(`Host key: SHA256:${fingerprint.replace(/=+$/, "")}`);
  console.log(`Password: ${password}`);
});

import { Screen } from "detent";
import type { ServerChannel, Session } from "ssh2";

/** The variables by which a client may describe its terminal. */
const ACCEPTED = new Set(["LANG", "LC_ALL", "LC_CTYPE", "COLORTERM", "NO_COLOR", "ACCESSIBLE"]);

/** Runs `program` as a session's shell, on a screen with the client's own terminal type and size. */
export function serveShell(session: Session, program: (screen: Screen) => Promise<number>): void {
  const env: Record<string, string> = { TERM: "dumb" }; // Without a pty, questions are asked as plain lines.
  let size = {};
  let hasPty = false;
  let channel: ServerChannel | undefined;

  session.on("env", (accept, reject, { key, val }) => {
    if (!ACCEPTED.has(key)) return reject?.();
    env[key] = val;
    accept?.();
  });
  session.on("pty", (accept, _reject, { term, cols, rows }) => {
    env.TERM = term;
    hasPty = true;
    size = { columns: cols, rows };
    accept?.();
  });
  session.on("window-change", (accept, _reject, { cols, rows }) => {
    size = { columns: cols, rows };
    if (channel) Object.assign(channel, size).emit("resize");
    accept?.();
  });
  session.once("shell", async (accept) => {
    channel = Object.assign(accept(), size);
    // Without a pty, the client's own tty shows what is typed. A screen expects that of an input with `setRawMode`.
    if (!hasPty) Object.assign(channel, { setRawMode() {} });
    try {
      channel.exit(await program(new Screen({ input: channel, output: channel, env })));
    } catch (error) {
      console.error(error); // One visitor's fault must not end the others' sessions.
      channel.exit(1);
    }
    channel.end();
  });
}

import { createHash, timingSafeEqual } from "node:crypto";
import ssh2, { type AuthContext, type Connection, type ParsedKey } from "ssh2";

const MOST_TRIES = 10;

/** Lets in whoever knows the password, or holds the private half of `key`. */
export function requireLogin(client: Connection, password: string, key: ParsedKey | undefined): void {
  const isRight = (attempt: AuthContext): boolean => {
    if (attempt.method === "password") return same(attempt.password, password);
    if (attempt.method !== "publickey" || !key || !same(attempt.key.data, key.getPublicSSH())) return false;
    // With no signature, the client only asks whether this key would do, and accepting does not let it in.
    const { blob, signature, hashAlgo } = attempt;
    return !signature || (blob !== undefined && key.verify(blob, signature, hashAlgo) === true);
  };
  let tries = 0;
  client.on("authentication", (attempt) => {
    if (++tries > MOST_TRIES) client.end();
    else if (isRight(attempt)) attempt.accept();
    else attempt.reject(key ? ["publickey", "password"] : ["password"]);
  });
}

export function parseKey(text: string | Buffer): ParsedKey {
  const key = ssh2.utils.parseKey(text);
  if (key instanceof Error) throw key;
  return key;
}

/** Compares in constant time. Hashing first hides the length too. */
function same(a: string | Buffer, b: string | Buffer): boolean {
  const hash = (secret: string | Buffer): Buffer => createHash("sha256").update(secret).digest();
  return timingSafeEqual(hash(a), hash(b));
}

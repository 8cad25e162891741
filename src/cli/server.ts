import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type IncomingMessage, type RequestListener, type Server, type ServerResponse } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { InputError, requireInteger } from "../runtime/errors.js";

export const LOOPBACK = "127.0.0.1";

/** The page states its own policy. This one binds its workers too, and only a header can forbid framing. */
const HEADERS = {
  "Content-Security-Policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; frame-ancestors 'none'",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-cache",
};

function listenError(error: NodeJS.ErrnoException, port: number): InputError {
  const reasons: Record<string, string> = { EADDRINUSE: "it is in use", EACCES: "permission is denied" };
  const reason = reasons[error.code ?? ""] ?? error.message;
  return new InputError(`Cannot serve on port ${port}: ${reason}. Give another --port, or --port 0 for any free one.`);
}

/** A fault in one request ends that request alone. */
function sendFile(files: RequestListener, request: IncomingMessage, response: ServerResponse): void {
  // The page needs no ranges, a server may ignore them, and sirv throws on a bad one.
  delete request.headers.range;
  response.on("pipe", (file) => {
    file.on("error", () => response.destroy());
    response.on("close", () => file.destroy());
  });
  try {
    files(request, response);
  } catch {
    if (response.headersSent) response.destroy();
    else response.writeHead(400).end();
  }
}

/** Serves the files of a folder on loopback. Port 0 takes any free port. */
export async function serve(folder: string, port: number): Promise<Server> {
  requireInteger("The port", port, 0, 65535);
  if (!existsSync(join(folder, "index.html"))) {
    throw new InputError(`The explorer is not built: ${folder} has no index.html. Run "npm run build".`);
  }
  // In this mode sirv looks a file up at each request, so a rebuild cannot leave it with a stale list.
  const files = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    if (request.method === "GET" || request.method === "HEAD") sendFile(files, request, response);
    else response.writeHead(405, { Allow: "GET, HEAD" }).end();
  });
  await once(server.listen(port, LOOPBACK), "listening").catch((error) => {
    throw listenError(error, port);
  });
  // A connection that cannot be accepted, for want of descriptors say, is only that client's loss.
  return server.on("error", () => {});
}

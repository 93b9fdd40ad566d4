// Calls to the server, as openapi.json describes them. Paths are relative, so a proxy may add a prefix.

// What the server would not do, and the choices that would settle it.
export class Refusal extends Error {
  static OTHER_VERSION = 412;
  static BAD_INPUT = 422;

  constructor(status, { message, choices = [], notices = [] }) {
    super(message);
    Object.assign(this, { status, choices, notices });
  }
}

let reads = new AbortController();

// So that a slow answer about the last screen or version cannot overtake one about this.
export function abandonReads() {
  reads.abort();
  reads = new AbortController();
}

export async function call(method, path, { body, version, signal } = {}) {
  const isFile = body instanceof Blob;
  const headers = new Headers(version === undefined ? {} : { "If-Match": version });
  if (body) headers.set("Content-Type", isFile ? "application/octet-stream" : "application/json");
  const response = await fetch(`api/${path}`, { method, headers, signal, body: isFile ? body : JSON.stringify(body) }).catch((failure) => {
    throw signal?.aborted ? failure : new Refusal(0, { message: "The workbench does not answer. All that was shown as saved is kept." });
  });
  if (response.ok) return response;
  throw new Refusal(response.status, await response.json().catch(() => ({ message: `The server answered ${response.status}.` })));
}

export const read = async (path) => (await call("GET", path, { signal: reads.signal })).json();
export const readText = async (path) => (await call("GET", path, { signal: reads.signal })).text();
export const query = (pairs) => `?${new URLSearchParams(pairs)}`;

// An answer, or else the refusal in its place.
export const answerOrRefusal = (answer) => answer.catch((failure) => (failure instanceof Refusal ? failure : Promise.reject(failure)));

// Not by a plain link, which would save a refusal as if it were the file.
export async function download(path, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await call("GET", path)).blob());
  link.download = name;
  link.click();
  URL.revokeObjectURL(link.href);
}

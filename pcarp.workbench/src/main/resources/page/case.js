// The case that is open. Each write names the version that was seen, so the later of two tabs overwrites nothing.
import { call, read, Refusal } from "./api.js";
import { address, app, redraw, track } from "./app.js";

export class OpenCase {
  static POLL_MS = 400;

  // `onChange` is awaited after each new version.
  constructor(data, onChange) {
    this.data = data;
    this.onChange = onChange;
    this.path = `cases/${encodeURIComponent(data.id)}`;
    this.writes = Promise.resolve();
    this.job = null;
    this.onProgress = null;
    this.closed = false;
    if (data.planning) this.follow();
  }

  // The draft, or else the last published plan.
  get plan() {
    return this.data.draft ?? this.data.published.at(-1);
  }

  get isPublished() {
    return this.data.published.length > 0;
  }

  address(...parts) {
    return address(this.data.id, ...parts);
  }

  read(path) {
    return read(`${this.path}/${path}`);
  }

  // One at a time. `bodyOf` gets the case as the write before has left it.
  send(method, path, bodyOf = () => undefined) {
    const sent = this.writes.then(async () => {
      const answer = await (await call(method, this.path + path, { body: bodyOf(this.data), version: this.data.version })).json();
      if (answer.version !== undefined) this.data = answer;
      return answer;
    });
    this.writes = sent.catch(() => null);
    return sent;
  }

  async write(method, path, bodyOf) {
    await this.send(method, path, bodyOf);
    await this.onChange();
  }

  editOptions(edit) {
    return this.write("PATCH", "", ({ options }) => ({ options: edit(options) }));
  }

  editChanges(edit) {
    return this.write("PATCH", "", ({ changes }) => ({ changes: edit(changes) }));
  }

  addChange(change) {
    return this.editChanges((changes) => [...changes, change]);
  }

  upload(file, role) {
    return this.write("PUT", `/files/${encodeURIComponent(file.name)}?role=${role}`, () => file);
  }

  async reload() {
    this.data = await (await call("GET", this.path)).json();
    if (this.data.planning && !this.job) this.follow();
    await this.onChange();
  }

  async startJob(job) {
    this.job = await this.send("POST", "/job", () => job);
    this.data.planning = true;
    this.follow();
  }

  stopJob() {
    return call("DELETE", `${this.path}/job`);
  }

  async follow() {
    this.job ??= { state: "running", activity: "", seconds: 0, history: [] };
    try {
      while (this.job.state === "running" && !this.closed) {
        await new Promise((resolve) => setTimeout(resolve, OpenCase.POLL_MS));
        this.job = await (await call("GET", `${this.path}/job`)).json();
        this.onProgress?.();
        redraw();
      }
      if (this.job.problem) throw new Refusal(0, this.job.problem);
    } catch (failure) {
      if (!this.closed) app.problem = failure;
    }
    this.job = null;
    if (!this.closed) await track(() => this.reload());
  }
}

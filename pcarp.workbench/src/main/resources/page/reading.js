// How a case's files were understood, or the doubt that stopped their reading.
import { answerOrRefusal, Refusal } from "./api.js";
import { doubt, when } from "./controls.js";

export class Reading {
  // `path` is "reading" for the files, or "plans/preview" for the plan with the changes that they bring.
  constructor(open, path = "reading") {
    this.open = open;
    this.path = path;
    this.answer = null;
    this.version = null;
  }

  async load() {
    const { version } = this.open.data;
    this.answer = await answerOrRefusal(this.open.read(this.path));
    this.version = version;
  }

  get isClear() {
    return Boolean(this.answer) && !(this.answer instanceof Refusal);
  }

  doubt() {
    const settle = (option, value) => this.open.editOptions((options) => [...options, `${option}=${value}`]);
    return when(this.answer instanceof Refusal, () => doubt(this.answer, settle));
  }
}

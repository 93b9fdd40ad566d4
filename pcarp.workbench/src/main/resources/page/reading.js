// How a case's files were understood, or the doubt that stopped their reading.
import { answerOrRefusal, Refusal } from "./api.js";
import { doubt, when } from "./controls.js";

export class Reading {
  constructor(open) {
    this.open = open;
    this.answer = null;
  }

  async load() {
    this.answer = await answerOrRefusal(this.open.read("reading"));
  }

  get isClear() {
    return Boolean(this.answer) && !(this.answer instanceof Refusal);
  }

  doubt() {
    const settle = (option, value) => this.open.editOptions((options) => [...options, `${option}=${value}`]);
    return when(this.answer instanceof Refusal, () => doubt(this.answer, settle));
  }
}

// Fields for a case's options. Each is saved as soon as it is changed.
import { html } from "./lit-html.js";
import { action } from "./app.js";
import { field } from "./controls.js";
import { valuesOf, withValues } from "./options.js";

// `many` takes a list with semicolons. `fixed` shapes the first plan alone, and so cannot change once that is published.
export const SETTINGS = {
  reading: [
    { option: "--where", label: "Keep only", hint: "Track with such a column or tag, as usage=main,branch", many: true },
    { option: "--inspect-where", label: "Inspect only", hint: "The rest is kept for travel", many: true },
    { option: "--part", label: "Connected part", hint: "largest, or a station in it" },
    { option: "--snap", label: "Join lines within", hint: "For a map with gaps, such as 1m" },
  ],
  fleet: [
    { option: "--vehicles", label: "Vehicles", hint: "How many, if they are all alike", fixed: true },
    { option: "--range", label: "Length of a shift", hint: "Such as 8h or 7h30" },
    { option: "--speed", label: "Speed when inspecting", hint: "In km/h" },
    { option: "--transit-speed", label: "Speed in transit", hint: "In km/h; else as when inspecting" },
    { option: "--shift-cost", label: "Price of a shift", hint: "As so many km of travel" },
    { option: "--reverse-time", label: "Time to reverse", hint: "Else 5min" },
    { option: "--stabling", label: "Stabling", hint: "Stations for the night, with ; between", many: true },
  ],
  rules: [
    { option: "--period", label: "Interval", hint: "For track that has none, such as 28 or 4 weeks" },
    { option: "--min-gap", label: "Least gap", hint: "Between two inspections: 7, 2 weeks or 50%" },
    { option: "--margin", label: "Margin", hint: "Aim to be early by 10% or 3d" },
    { option: "--penalty", label: "Price of a late day", hint: "Else so high that being late comes last" },
    { option: "--last", label: "Last inspected", hint: "For track that does not say", type: "date", fixed: true },
    { option: "--week-starts", label: "A week starts on", hint: "For rules per week; else mon", fixed: true },
  ],
  calendar: [
    { option: "--first-day", label: "First day", hint: "Gives the plan its dates", type: "date", fixed: true },
    { option: "--days", label: "Days to plan", hint: "Else the longest interval", fixed: true },
    { option: "--off", label: "Everybody is off on", hint: "Such as sat,sun", many: true, fixed: true },
  ],
};

export function settings(open, fields) {
  const input = ({ option, label, hint, many, fixed, type = "text" }) => {
    const values = valuesOf(open.data.options, option);
    const save = ({ target: { value } }) =>
      open.editOptions((options) => withValues(options, option, (many ? value.split(";") : [value]).map((each) => each.trim())));
    const isFixed = fixed && open.isPublished;
    // A date that is being typed changes with each key, so it is saved when the field is left.
    const saveDate = (event) => type === "date" && event.target.value !== (values.at(-1) ?? "") && action(save)(event);
    return field(label, html`<input type=${type} name=${option} autocomplete="off" ?disabled=${isFixed || open.data.planning}
      .value=${many ? values.join("; ") : values.at(-1) ?? ""} @change=${type === "date" ? null : action(save)} @blur=${saveDate}>`,
    isFixed ? "Set by the first published plan" : hint);
  };
  return html`<div class="fields">${fields.map(input)}</div>`;
}

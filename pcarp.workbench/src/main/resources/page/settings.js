// Fields for a case's options. Each is saved as soon as it is changed.
import { html } from "./lit-html.js";
import { action } from "./app.js";
import { field } from "./controls.js";
import { valuesOf, withValues } from "./options.js";

// `list` is "options", or "changes" for what holds for the next replan alone.
export function settings(open, fields, list = "options") {
  const input = ({ option, label, hint, many, fixed, type = "text" }) => {
    const values = valuesOf(open.data[list], option);
    const save = ({ target: { value, checked } }) => {
      const typed = (many ? value.split(";") : [value]).map((each) => each.trim());
      const given = type === "checkbox" ? [checked && "true"] : typed;
      return open.write("PATCH", "", (data) => ({ [list]: withValues(data[list], option, given) }));
    };
    const isFixed = fixed && open.isPublished;
    // A date that is being typed changes with each key, so it is saved when the field is left.
    const saveDate = (event) => type === "date" && event.target.value !== (values.at(-1) ?? "") && action(save)(event);
    return field(label, html`<input type=${type} name=${option} autocomplete="off" ?disabled=${isFixed || open.data.planning} .checked=${values.length > 0}
      .value=${many ? values.join("; ") : values.at(-1) ?? ""} @change=${type === "date" ? null : action(save)} @blur=${saveDate}>`,
    isFixed ? "Set by the first published plan" : hint);
  };
  return html`<div class="fields">${fields.map(input)}</div>`;
}

// The options that have a field in some form.
// `many` takes a list with semicolons. `fixed` shapes the first plan alone, and so cannot change once that is published.
export const SETTINGS = {
  reading: [
    { option: "--column", label: "Columns", hint: "Which holds what, as cost=minutes", many: true },
    { option: "--sheet", label: "Sheet", hint: "Of a workbook, the one with the track" },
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

export const FIELDS = new Map(Object.values(SETTINGS).flat().map((each) => [each.option, each]));

// A message names an option as the shell spells it, and the planner knows it by its field.
export const withLabels = (text) => text.replace(/(?<=^|\s)--[a-z-]+/g, (option) => (FIELDS.has(option) ? `“${FIELDS.get(option).label}”` : option));

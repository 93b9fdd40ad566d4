// The options that have a field, by the screen that has it.
import { capitalised } from "./words.js";

// `many` takes a list with semicolons. `fixed` shapes the first plan alone, and so cannot change once that is published.
export const SETTINGS = {
  track: [
    { option: "--column", label: "Columns", hint: "Which holds what, as cost=minutes", many: true },
    { option: "--sheet", label: "Sheet", hint: "Of a workbook, the one with the track" },
    { option: "--where", label: "Keep only", hint: "Track with such a column or tag, as usage=main,branch", many: true },
    { option: "--inspect-where", label: "Inspect only", hint: "The rest is kept for travel", many: true },
    { option: "--part", label: "Connected part", hint: "largest, or a station in it" },
    { option: "--snap", label: "Join lines within", hint: "For a map with gaps, such as 1m" },
    { option: "--decimal", label: "Decimal mark", hint: "comma or point, where the numbers do not tell" },
    { option: "--encoding", label: "Encoding", hint: "Of a text file, such as windows-1252" },
    { option: "--merge-repeats", label: "Merge repeated rows", hint: "Rows between the same stations are one track", type: "checkbox" },
    { option: "--keep-both-directions", label: "Keep both directions", hint: "A-B and B-A are two tracks", type: "checkbox" },
  ],
  fleet: [
    { option: "--vehicles", label: "Number of vehicles", hint: "If they are all alike", fixed: true },
    { option: "--range", label: "Length of a shift", hint: "Such as 8h or 7h30" },
    { option: "--speed", label: "Speed when inspecting", hint: "In km/h" },
    { option: "--transit-speed", label: "Speed in transit", hint: "In km/h; else as when inspecting" },
    { option: "--shift-cost", label: "Price of a shift", hint: "As so many km of travel" },
    { option: "--reverse-time", label: "Time to reverse", hint: "Else 5min" },
    { option: "--reverse-cost", label: "Price of a reversal", hint: "Else none" },
    { option: "--stabling", label: "Stabling", hint: "Stations for the night, with ; between", many: true },
    { option: "--start", label: "Start stations", hint: "For the first morning, with ; between", many: true, fixed: true },
  ],
  rules: [
    { option: "--period", label: "Interval", hint: "For track that has none, such as 28 or 4 weeks" },
    { option: "--min-gap", label: "Least gap", hint: "Between two inspections: 7, 2 weeks or 50%" },
    { option: "--margin", label: "Margin", hint: "Aim to be early by 10% or 3d" },
    { option: "--penalty", label: "Price of a late day", hint: "Else so high that being late comes last" },
    { option: "--target-penalty", label: "Price of a day past a target", hint: "Else a hundredth of a late day" },
    { option: "--last", label: "Last inspected", hint: "For track that does not say", type: "date", fixed: true },
    { option: "--week-starts", label: "A week starts on", hint: "For rules per week; else mon", fixed: true },
  ],
  calendar: [
    { option: "--first-day", label: "First day", hint: "Gives the plan its dates", type: "date", fixed: true },
    { option: "--days", label: "Days to plan", hint: "Else the longest interval", fixed: true },
    { option: "--off", label: "Everybody is off on", hint: "Such as sat,sun", many: true, fixed: true },
    { option: "--workdays", label: "Working days", hint: "For a plan without dates, such as mon-fri", fixed: true },
    { option: "--horizon", label: "Horizon", hint: "cycle if the plan repeats, or open", fixed: true },
  ],
  // These are changes, and so hold for the next replan alone.
  week: [
    { option: "--at", label: "Where vehicles are", hint: "If not as planned, as Heavy=Mill", many: true },
    { option: "--freeze", label: "Days that stand", hint: "Such as 14d" },
    { option: "--drop-job", label: "Jobs to drop", hint: "Their numbers, with ; between", many: true },
    { option: "--change-cost", label: "Price of a changed shift", hint: "Else a tenth of a shift" },
  ],
};

// What a file can be, by the option that reads it.
export const ROLES = {
  track: "Track", stations: "Stations", with: "More columns", turns: "Turns", fleet: "Vehicles",
  rules: "Rule book", possessions: "Possessions", holidays: "Holidays", plan: "A plan or a rota",
};

export const FIELDS = new Set(Object.values(SETTINGS).flat().map(({ option }) => option));

// Where the page has what an option does. Of two places, the later is the nearer.
const PLACES = new Map([
  ...Object.entries(ROLES).map(([role, label]) => [`--${role}`, `Track › Add a file › ${label}`]),
  ...Object.entries(SETTINGS).flatMap(([screen, fields]) => fields.map(({ option, label }) => [option, `${capitalised(screen)} › ${label}`])),
  ["--fleet", "Fleet › Vehicles"],
  ["--rules", "Rules › Rule book"],
  ["--possessions", "Calendar › Possessions"],
  ["--holidays", "Calendar › Holidays"],
  ["--open", "Calendar › Other closures and days off"],
  ["--on", "Calendar › Other closures and days off"],
  ["--close", "Plan › Close a section"],
  ["--job", "Plan › Add a job"],
  ["--pin", "Plan › Pin"],
  ["--unpin", "Plan › Unpin"],
  ["--move", "Plan › Move"],
  ["--time-limit", "Plan › Time to search"],
  ["--solver", "Plan › Method › Solver"],
  ["--today", "Week › Today"],
  ["--done", "Week › What was done?"],
]);

// A message names an option as the shell spells it, and the planner knows it by its place.
export const withLabels = (text) =>
  text.replace(/(?<=^|\s)(--[a-z-]+)(?: (?:FILE|DATE|N)\b)?/g, (words, option) => (PLACES.has(option) ? `“${PLACES.get(option)}”` : words));

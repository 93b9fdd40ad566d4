// The changes that wait for the next replan, in the planner's words.
import { SETTINGS } from "./fields.js";
import { nameOf, textOf } from "./options.js";
import { titleOf } from "./timeline.js";
import { capitalised, spokenDays } from "./words.js";

// `plan` is the map's, which knows the names. It may be missing.
export function describeChange(change, plan) {
  const text = textOf(change);
  const split = (value) => [value.slice(0, Math.max(0, value.lastIndexOf(":"))), spokenDays(value.slice(value.lastIndexOf(":") + 1))];
  const who = (number) => (plan?.vehicles[number - 1] ? titleOf(plan.vehicles[number - 1]) : number || "Everybody");
  const where = (section) => section.replace(/[^@]+$/, (ends) =>
    ends.split("..").map((id) => plan?.stations.find((station) => station.id === id)?.name ?? id).join(" - ")).replace("@", " on ");
  const [subject, days] = split(text);
  const words = {
    "--today": () => `Today is ${days}`,
    "--pin": () => `${who(subject)} is pinned on ${days}`,
    "--unpin": () => `${who(subject)} is no longer pinned on ${days}`,
    "--off": () => `${who(subject)} is off on ${days}`,
    "--on": () => `${who(subject)} works on ${days}`,
    "--missed": () => `${who(subject)} inspected nothing on ${days}`,
    "--close": () => `${where(subject)} is closed on ${days}`,
    "--open": () => `${where(subject)} is open on ${days}`,
    "--job": () => `A job: ${where(subject)}, ${days}`,
    "--done": () => `What was done: ${text}`,
    "--move": () => text.split("=").map(split).map(([vehicle, day]) => `${who(vehicle)}, ${day}`).join(" moves to "),
  }[nameOf(change)];
  const field = Object.values(SETTINGS).flat().find(({ option }) => option === nameOf(change));
  return words?.() ?? `${field?.label ?? capitalised(nameOf(change).slice(2).replaceAll("-", " "))}: ${text}`;
}

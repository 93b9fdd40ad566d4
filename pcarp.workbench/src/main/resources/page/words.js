// Numbers and dates as the report words them.
const DAY = 24 * 60 * 60 * 1000;
const WEEKDAY = new Intl.DateTimeFormat("en-US", { weekday: "short", timeZone: "UTC" });
const MONTH = new Intl.DateTimeFormat("en-US", { month: "short", timeZone: "UTC" });

export const amount = (value) => value.toLocaleString("en", { maximumFractionDigits: Math.abs(value) < 100 ? 2 : 0 });
export const count = (number, noun) => `${amount(number)} ${noun}${number === 1 ? "" : "s"}`;
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
export const weekday = (iso) => WEEKDAY.format(new Date(iso));
export const dayAndMonth = (iso) => `${Number(iso.slice(-2))} ${MONTH.format(new Date(iso))}`;
export const shortDate = (iso) => `${weekday(iso)} ${dayAndMonth(iso)}`;
export const fullDate = (iso) => `${dayAndMonth(iso)} ${iso.slice(0, 4)}`;
export const moment = (utc) => new Date(utc).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
export const daysAfter = (iso, days) => new Date(Date.parse(iso) + days * DAY).toISOString().slice(0, 10);
export const horizon = ({ firstDay, days }) => count(days, "day") + (firstDay ? ` from ${fullDate(firstDay)}` : "");
export const lateness = ({ lateDays }) => (lateDays ? count(lateDays, "late day") : "never late");

// With "Tue 16 Mar to Thu 18 Mar" for 2027-03-16..2027-03-18.
export const spokenDates = (text) => text.replace(/(?<=\d)\.\.(?=\d)/g, " to ").replace(/\d{4}-\d\d-\d\d/g, (iso) => (Date.parse(iso) ? shortDate(iso) : iso));

// Days as an option takes them, which may be their numbers.
export const spokenDays = (days) => spokenDates(days).replace(/^\d+\b(?! on)/, "day $&").replace(/\b(mon|tue|wed|thu|fri|sat|sun)\b/g, capitalised);

const locale = document.documentElement.lang.replace(/^en$/, "en-GB");
const dates = new Intl.DateTimeFormat(locale, {dateStyle: "medium", timeZone: "UTC"});
const numbers = new Intl.NumberFormat(locale, {maximumFractionDigits: 0});

export const date = iso => dates.format(new Date(iso));
export const number = value => numbers.format(value);

/** Fills the {0}, {1} and so on of a message. */
export const words = (message, ...values) =>
  message.replace(/\{(\d)}/g, (all, i) => (typeof values[i] === "number" ? number(values[i]) : values[i]));

export function element(tag, className = "", text = "") {
  return Object.assign(document.createElement(tag), {className, textContent: text});
}

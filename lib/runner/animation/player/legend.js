// Gives the customers their colours, and explains the marks that this recording needs.
/* global html, svg, brief */
/* exported colourCustomers, legendOf */

// By kind, and by the last priority other than 0 that they ask with, where there are few. Gives what each colour means.
function colourCustomers(recording, palette) {
  const keys = [];
  // Green comes later than in the report, so that rising priorities are blue, orange and red.
  palette.splice(4, 0, ...palette.splice(2, 1));
  for (const kind of recording.kinds.filter(({ isCustomer }) => isCustomer)) {
    const customers = [...kind.customers.values()];
    const priorities = [...new Set(customers.map(({ priority }) => priority))].sort((a, b) => a - b);
    const isRanked = priorities.length > 1 && priorities.length <= 5;
    const first = keys.length;
    for (const priority of isRanked ? priorities : priorities.slice(0, 1)) {
      keys.push({ colour: palette[keys.length % palette.length], isItem: kind.isItem,
                  words: kind.name + (isRanked ? `, priority ${brief(priority)}` : "") });
    }
    for (const each of customers) each.colour = keys[first + (isRanked ? priorities.indexOf(each.priority) : 0)].colour;
  }
  return keys;
}

function legendOf(recording, keys) {
  const entry = (words, mark) =>
    html("li", {}, svg("svg", { viewBox: "-11 -11 22 22", "aria-hidden": true }, mark), words);
  const dot = (style, color, rx = 7) =>
    svg("rect", { class: `dot ${style}`, x: -7, y: -7, width: 14, height: 14, rx, color });
  const seat = (state) =>
    svg("g", { class: `seat ${state}` }, svg("circle", { r: 9 }), svg("path", { d: "M-2.5,-4v8M2.5,-4v8" }));
  const resources = recording.places.filter(({ type }) => type === "resource");
  const [{ colour } = {}] = keys;
  const overlaps = ({ stays }) =>
    stays.some((stay, i) => stay.count > 1 || (i && Math.min(stays[i - 1].until, stay.until) > stay.since));
  const marks = [
    ["also queues or holds a unit here", dot("also", colour), recording.customers.some(overlaps)],
    ["preempted", dot("preempted", colour), resources.some(({ queued }) => queued.stays.some((stay) => stay.resumes))],
    ["free", seat("free"), resources.length],
    ["off shift", seat("off"), resources.some(({ capacity, out }) => capacity.values.some((units, i) =>
      units + out.count.at(capacity.times[i]) < capacity.peak))],
    ["overtime", seat("overtime"), resources.some(({ used, holding }) =>
      used.values.some((units, i) => units < holding.count.at(used.times[i])))],
    ["out: a break or breakdown", seat("out"), resources.some(({ out }) => out.stays.length)],
  ];
  return html("ul", { class: "legend", "aria-label": "Legend" },
              ...keys.map((key) => entry(key.words, dot("", key.colour, key.isItem ? 3 : 7))),
              ...marks.filter(([, , isNeeded]) => isNeeded).map(([words, mark]) => entry(words, mark)));
}

// The panel that tells one customer's story.
/* global html, setAttribute, grouped, brief, countWhile, clamp, nameOf, titleOf */
/* exported HistoryPanel */

function deedOf({ role, place, unit, count, resumes, since, until }) {
  const [name, waits] = [titleOf(place), until > since];
  const units = count > 1 ? `${grouped(count)} of ${name}` : name + (unit ? `, unit ${unit}` : "");
  switch (role) {
    case "away": return place.line ? `is elsewhere, at line ${place.line}` : "is elsewhere";
    case "queued": return `${resumes ? "waits again" : "waits"} for ${name}`;
    case "holding": return `uses ${units}`;
    case "out": return `takes out ${units}`;
    case "putting": return `${waits ? "waits to put" : "puts"} into ${name}`;
    case "getting": return `${waits ? "waits to get" : "gets"} from ${name}`;
    case "stored": return `${waits ? "waits in" : "passes through"} ${name}`;
    default: return `is taken by ${place.taker}`;
  }
}

// In order: {time, words, length, isMishap}.
function storyOf(customer, recording) {
  const endings = { gaveUp: "gives up on", undone: "gives up on", preempted: "is preempted from" };
  const story = [{ time: customer.arrived, words: "arrives" }];
  if (customer.arrived < recording.from) story[0].words += "; what ended before the animation began is left out";
  for (const stay of customer.stays) {
    const { role, outcome, since, until } = stay;
    const length = outcome === "open" ? "to the end" : until > since ? `for ${brief(until - since)}` : "";
    if (length || role !== "queued") story.push({ time: since, words: deedOf(stay), length });
    if (endings[outcome])
      story.push({ time: until, words: `${endings[outcome]} ${titleOf(stay.place)}`, isMishap: true });
  }
  if (customer.left < Infinity)
    story.push({ time: customer.left, words: "leaves", length: `after ${brief(customer.left - customer.arrived)}` });
  return story.sort((a, b) => a.time - b.time);
}

class HistoryPanel {
  constructor(recording, seek, close) {
    Object.assign(this, { recording, seek, story: [] });
    [this.heading, this.list] = [html("h3"), html("ol")];
    const button = html("button", { type: "button", "aria-label": "Close the history" }, "×");
    button.addEventListener("click", close);
    this.element = html("section", { class: "history", hidden: "" }, html("div", {}, this.heading, button), this.list);
  }

  show(customer, timeText) {
    Object.assign(this, { timeText, first: null, past: null });
    this.story = customer ? storyOf(customer, this.recording) : [];
    this.element.hidden = !customer;
    if (!customer) return;
    this.heading.textContent = nameOf(customer);
    this.heading.style.setProperty("--colour", customer.colour);
  }

  // Of a long story, only the part around the present is listed.
  draw(time) {
    const [most, page] = [60, 20];
    const past = countWhile(this.story, (line) => line.time <= time);
    if (!this.story.length || past === this.past) return;
    this.past = past;
    const first = clamp(page * Math.floor(past / page - 1), 0, this.story.length - most);
    if (first !== this.first) this.list.replaceChildren(...this.story.slice(first, first + most).map(this.row, this));
    this.first = first;
    [...this.list.children].forEach((row, i) => setAttribute(row, "class", first + i < past ? "" : "future"));
    const present = this.list.children[past - 1 - first];
    if (present) this.list.scrollTop = present.offsetTop - this.list.clientHeight / 2;
  }

  row({ time, words, length = "", isMishap }) {
    const button = html("button", { type: "button", class: isMishap ? "mishap" : "" },
                        html("span", {}, this.timeText(time)), html("span", {}, words), html("small", {}, length));
    button.addEventListener("click", () => this.seek(time));
    return html("li", {}, button);
  }
}

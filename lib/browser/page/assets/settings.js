// The form: a control for each param, the pinned scenarios and the run options. It puts them as a command line would.
/* global byId, element, Instance */
/* exported Settings */
"use strict";

// A scenario's `sets` are the params that were given a value. Its `values` have the rest too, at their defaults.
class Settings {
  // `given` is what settings.cpp wrote.
  constructor(given, onChange) {
    this.given = given;
    this.onChange = onChange;
    this.reset();
    byId("pin").onclick = () => this.pin();
    byId("reset").onclick = () => {
      this.reset();
      onChange();
    };
    for (const name of ["reps", "until", "warmup", "seed"]) byId(name).oninput = onChange;
    if (given.stopsEarly) document.querySelector("label[for=reps]").textContent = "Most replications";
    byId("params").parentElement.hidden = given.params.length === 0;
    byId("pinning").hidden = given.params.length === given.sweeps.length;
  }

  reset() {
    const { given } = this;
    const scenarioOf = ({ label, sets, values }) => (
      { label, sets: new Map([...given.sets, ...sets]), values: new Map(values) });
    const rows = given.rows || [];
    this.pins = rows.map(scenarioOf);
    this.current = { ...scenarioOf(rows[rows.length - 1] || given), label: "" };
    this.sweeps = new Map(given.sweeps);
    this.shows = new Map();
    byId("params").replaceChildren(...given.params.map((param, index) => this.control(param, `param${index}`)));
    for (const name of ["reps", "until", "warmup", "seed"]) byId(name).value = given[name];
    if (this.finder) this.finder.end();
    this.listPins();
  }

  control(param, id) {
    const { name, range, description } = param;
    const isSwept = this.sweeps.has(name);
    const input = isSwept ? element("input", { required: true }) : Settings.inputFor(param);
    const slider = !isSwept && Settings.sliderFor(param);
    const show = (text) => {
      if (input.type === "checkbox") input.checked = /^(true|1)$/.test(text);
      else input.value = text;
      if (slider) slider.value = text;
    };
    const take = () => {
      const text = input.type === "checkbox" ? String(input.checked) : input.value;
      for (const map of isSwept ? [this.sweeps] : [this.current.sets, this.current.values]) map.set(name, text);
      if (slider && document.activeElement !== slider) slider.value = text;
      this.listPins();
      this.onChange();
    };
    const span = range && `${range[0]} to ${range[1]}`;
    const notes = [description && span ? `${description} (${span})` : description || span,
                   isSwept && "as A,B,C or FROM:TO:STEP"];
    const note = element("small", { id: `${id}-note` }, notes.filter(Boolean).join("; "));
    Object.assign(input, { id, name, oninput: take, onchange: () => this.findDefaults() });
    input.setAttribute("aria-describedby", note.id);
    if (slider) {
      slider.oninput = () => {
        input.value = Settings.tidy(Number(slider.value), param);
        take();
      };
      slider.onchange = () => this.findDefaults();
    }
    this.shows.set(name, show);
    show(isSwept ? this.sweeps.get(name) : this.current.values.get(name) || "");
    return element("div", { className: "control" }, element("label", { htmlFor: id }, name), input, slider, note);
  }

  static inputFor({ type, members, range }) {
    if (members.length) return element("select", {}, ...members.map((member) => element("option", {}, member)));
    if (type === "bool") return element("input", { type: "checkbox" });
    if (type === "string") return element("input", { spellcheck: false, autocapitalize: "off" });
    // A float may be `inf`, which an input for numbers cannot hold.
    if (type === "float" && !range) return element("input", { required: true, className: "number" });
    const bounds = range ? { min: range[0], max: range[1] } : {};
    return element("input", { type: "number", required: true, step: type === "int" ? 1 : "any", ...bounds });
  }

  static sliderFor({ name, type, range }) {
    if (!range || !range.every((bound) => Math.abs(bound) < 1e15) || range[0] === range[1]) return null;
    const [min, max] = range;
    const step = type === "int" ? 1 : ((max - min) / 100).toPrecision(12);
    return element("input", { type: "range", min, max, step, "aria-label": name });
  }

  // A slider gives a round number, in steps that are finer than those of its keys.
  static tidy(value, { type, range: [low, high] }) {
    if (type === "int") return value;
    const step = 10 ** Math.floor(Math.log10((high - low) / 100));
    return Math.min(high, Math.max(low, Number((Math.round(value / step) * step).toPrecision(12))));
  }

  // One param's default may depend on another param. Running says what is wrong with settings that have no plan.
  findDefaults() {
    if (this.finder) this.finder.end();
    const finder = this.finder = new Instance();
    const { sets, values } = this.current;
    finder.plan(this.commandFor([this.current]), false).then(([scenario]) => {
      for (const [name, text] of Object.entries(scenario.values)) {
        if (sets.has(name) || this.sweeps.has(name) || Settings.areAlike(values.get(name), text)) continue;
        values.set(name, text);
        this.shows.get(name)(text);
      }
    }, () => {}).finally(() => finder.end());
  }

  static areAlike(first, second) {
    return first === second || (/^-?[\d.]{1,15}$/.test(first) && /\d/.test(second) && Number(first) === Number(second));
  }

  // The params that were given a value somewhere, and do not have the same one everywhere.
  differing(scenarios) {
    return this.given.params.filter(({ name, type }) => {
      const [first, ...rest] = scenarios.map(({ values }) => values.get(name));
      return scenarios.some(({ sets }) => sets.has(name)) &&
        rest.some((text) => (type === "string" ? text !== first : !Settings.areAlike(text, first)));
    });
  }

  // The pinned scenarios, and then the current one unless it is among them.
  scenarios() {
    const isPinned = this.pins.some((pin) => this.differing([pin, this.current]).length === 0);
    return isPinned ? this.pins : [...this.pins, this.current];
  }

  pin() {
    if (!byId("form").reportValidity()) return;
    const { sets, values } = this.current;
    if (this.scenarios().includes(this.current)) this.pins.push({ sets: new Map(sets), values: new Map(values) });
    this.listPins();
    this.onChange();
  }

  // By what tells it from the others, or else from the model's defaults.
  describe(scenario) {
    const varied = this.differing(this.scenarios());
    const params = varied.length ? varied : this.given.params.filter(({ name }) => scenario.sets.has(name));
    const text = params.map(({ name }) => `${name}=${scenario.values.get(name)}`).join(", ");
    return scenario.label || text || "the defaults";
  }

  listPins() {
    byId("pins").replaceChildren(...this.pins.map((pin) => {
      const onclick = () => {
        this.pins.splice(this.pins.indexOf(pin), 1);
        this.listPins();
        byId("pin").focus();
        this.onChange();
      };
      const text = this.describe(pin);
      return element("li", {}, element("span", {}, text),
                     element("button", { type: "button", onclick, "aria-label": `Unpin ${text}` }, "×"));
    }));
  }

  command() {
    return this.commandFor(this.scenarios());
  }

  // Scenarios that differ in one param are a sweep of it. Any others are the rows of a file.
  commandFor(scenarios) {
    const words = ["slang-run", "--json", "-", ...this.given.fixed], files = [];
    const isLabelled = scenarios.some(({ label }) => label);
    const varied = this.differing(scenarios);
    const columns = this.given.params.filter(
      (param) => varied.includes(param) || (isLabelled && this.given.columns.includes(param.name)));
    const sets = new Map(scenarios.flatMap((scenario) => [...scenario.sets]));
    for (const { name } of columns) sets.delete(name);
    for (const [name, text] of sets) words.push("--set", `${name}=${text}`);
    if (columns.length === 1 && columns[0].type !== "string" && !isLabelled) {
      words.push("--sweep", `${columns[0].name}=${scenarios.map(({ values }) => values.get(columns[0].name))}`);
    } else if (columns.length > 0 || isLabelled) {
      words.push("--scenarios", "page-scenarios.csv");
      files.push(["page-scenarios.csv", this.tableOf(scenarios, columns, isLabelled)]);
    }
    for (const [name, text] of this.sweeps) words.push("--sweep", `${name}=${text}`);
    for (const name of ["reps", "until", "warmup", "seed"]) {
      if (byId(name).value.trim()) words.push(`--${name}`, byId(name).value.trim());
    }
    return { words, files };
  }

  tableOf(scenarios, columns, isLabelled) {
    const names = columns.map(({ name }) => name);
    const rows = [names, ...scenarios.map(({ values }) => names.map((name) => values.get(name) || ""))];
    if (isLabelled) rows.forEach((row, i) => row.push(i ? this.describe(scenarios[i - 1]) : "label"));
    return rows.map((row) => `${row.map((text) => `"${text.replace(/"/g, '""')}"`)}\n`).join("");
  }
}

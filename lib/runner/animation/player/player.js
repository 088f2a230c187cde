// The player's controls and clock.
/* global html, svg, setText, setAttribute, grouped, brief, clamp, roundSteps, countWhile, Recording, Flows, Stage,
   nameOf, TRIP_SECONDS, colourCustomers, legendOf, stationChart, overviewOf, HistoryPanel */
/* exported mount */

const ICONS = { Play: "M6,3L17,10L6,17Z", Pause: "M5,3h4v14h-4zM11,3h4v14h-4z",
                "Previous event": "M16,4L7,10L16,16ZM4,4h2v12h-2z", "Next event": "M4,4L13,10L4,16ZM14,4h2v12h-2z" };

function label(button, name) {
  for (const attribute of ["aria-label", "title"]) setAttribute(button, attribute, name);
  setAttribute(button.querySelector("path"), "d", ICONS[name]);
}

function iconButton(name, onClick) {
  const button = html("button", { type: "button" }, svg("svg", { viewBox: "0 0 20 20" }, svg("path")));
  label(button, name);
  button.addEventListener("click", onClick);
  return button;
}

// In time units a second. At first a typical stay lasts for a few seconds, unless that is too much to follow.
function speedsOf({ places, from, to }, { trips }) {
  const span = to - from || 1;
  const lengths = places.flatMap((place) => [...place.holding.stays, ...place.taken.stays, ...place.away.stays])
    .map(({ since, until }) => until - since);
  const median = Float64Array.from(lengths).sort()[lengths.length >> 1] || Infinity;
  const ideal = Math.min(median / 1.5, span / 10, 40 * span / trips.length);
  return { all: roundSteps(ideal / 20, span / 5), first: roundSteps(ideal, ideal)[0] };
}

class Player {
  constructor(root, recording) {
    const flows = new Flows(recording);
    const keys = colourCustomers(recording, getComputedStyle(root).getPropertyValue("--palette").trim().split(" "));
    const speeds = speedsOf(recording, flows);
    Object.assign(this, { recording, time: recording.from, speed: speeds.first, isPlaying: false, motion: null,
                          followed: null, frame: 0, framesDrawn: 0, width: 0 });
    this.wantsMotion = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.stage = new Stage(recording, flows, (customer) => this.follow(customer));
    this.charts = recording.places.filter(({ type }) => type !== "line").map((place) => stationChart(place, recording));
    this.history = new HistoryPanel(recording, (time) => this.seek(time), () => this.unfollow());
    this.note = html("p", { class: "note" });
    root.append(this.controls(speeds.all),
                html("div", { class: "floor" }, this.stage.element,
                     html("div", { class: "key" }, legendOf(recording, keys), this.picker())),
                html("div", { class: "charts" }, ...this.charts.map(({ element }) => element)), this.note,
                this.history.element);
    root.addEventListener("keydown", ({ key }) => key === "Escape" && this.followed && this.unfollow());
    this.fit();
    // Fitting changes the height, which an observer may not do to what it observes.
    this.observer = new ResizeObserver(() => (this.fitting = requestAnimationFrame(() => this.fit())));
    this.observer.observe(this.stage.element);
  }

  controls(speeds) {
    const { from, to } = this.recording;
    this.playButton = iconButton("Play", () => (this.isPlaying ? this.pause() : this.play()));
    this.playButton.className = "play";
    this.clock = html("b");
    this.scrubber = html("input", { type: "range", min: from, max: to, step: "any", "aria-label": "Time" });
    this.scrubber.addEventListener("input", () => {
      const time = this.scrubber.valueAsNumber;
      this.seek(time > to - (to - from) * 1e-9 ? to : time);
    });
    // Left to themselves, browsers differ in how far a key moves it.
    this.scrubber.addEventListener("keydown", (event) => {
      const way = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
      if (!way || event.altKey) return;
      event.preventDefault();
      this.seek(this.time + way * (to - from) / 100);
    });
    const speed = html("select", { class: "speed" }, ...speeds.map((value) =>
      html("option", { value }, `${brief(value)} / sec`)));
    speed.value = this.speed;
    speed.addEventListener("change", () => {
      this.speed = Number(speed.value);
      this.seek(this.time);
    });
    return html("div", { class: "controls" }, this.playButton,
                iconButton("Previous event", () => this.step(-1)), iconButton("Next event", () => this.step(1)),
                html("div", { class: "clock", role: "timer" }, html("small", {}, "Time"), this.clock),
                html("div", { class: "scrubber" }, overviewOf(this.recording), this.scrubber),
                html("label", {}, html("small", {}, "Speed"), speed));
  }

  // The keyboard's way to a customer.
  picker() {
    if (!this.recording.customers.length) return "";
    this.choice = html("select", { class: "follow" }, html("option", {}, "nobody"));
    this.choices = [null];
    const list = () => {
      this.pause();
      const shown = this.stage.dots.map(({ customer }) => customer).filter(({ kind }) => kind.isCustomer);
      this.offer(shown.sort((a, b) => a.number - b.number));
    };
    for (const type of ["focus", "pointerdown"]) this.choice.addEventListener(type, list);
    this.choice.addEventListener("change", () => this.follow(this.choices[this.choice.selectedIndex]));
    return html("label", {}, "Click a customer for its history, or choose ", this.choice);
  }

  offer(customers) {
    this.choices = [...new Set([null, ...customers, this.followed])];
    this.choice.replaceChildren(...this.choices.map((each) => html("option", {}, each ? nameOf(each) : "nobody")));
    this.choice.selectedIndex = this.choices.indexOf(this.followed);
  }

  follow(customer) {
    this.followed = customer;
    if (customer) this.pause();
    if (this.choice && this.choices[this.choice.selectedIndex] !== customer) this.offer([]);
    this.history.show(customer, (time) => this.timeText(time, 1));
    this.draw();
  }

  unfollow() {
    if (this.history.element.contains(document.activeElement)) this.choice.focus({ preventScroll: true });
    this.follow(null);
  }

  fit() {
    const width = this.stage.element.clientWidth;
    if (width === this.width && this.stage.routes) return;
    this.stage.fit(this.width = width);
    this.draw();
  }

  timeText(time, moreDecimals = 0) {
    return grouped(time, clamp(Math.ceil(-Math.log10(this.speed)) + 1 + moreDecimals, 0, 20));
  }

  play() {
    this.isPlaying = true;
    this.seek(this.time < this.recording.to ? this.time : this.recording.from);
  }

  pause() {
    this.isPlaying = false;
    this.draw();
  }

  // Trips after the time `since` are shown under way.
  seek(time, since = time) {
    this.time = clamp(time, this.recording.from, this.recording.to);
    const moves = this.wantsMotion && (this.isPlaying || since < time);
    this.motion = moves ? { since, speed: this.speed, rested: 0 } : null;
    this.draw();
    if (!this.frame) this.requestFrame(null);
  }

  step(direction) {
    const { instants } = this.recording;
    const next = direction > 0 ? countWhile(instants, (time) => time <= this.time)
                               : countWhile(instants, (time) => time < this.time) - 1;
    this.isPlaying = false;
    this.seek(instants[clamp(next, 0, instants.length - 1)], this.time);
  }

  requestFrame(last) {
    this.frame = this.isPlaying || this.motion ? requestAnimationFrame((now) => {
      // A tab that was hidden goes on from where it was.
      this.advance(last === null ? 0 : Math.min((now - last) / 1000, 0.25));
      this.requestFrame(now);
    }) : 0;
  }

  advance(seconds) {
    if (this.isPlaying) {
      this.time = Math.min(this.time + seconds * this.speed, this.recording.to);
      this.isPlaying = this.time < this.recording.to;
    } else if (this.motion && (this.motion.rested += seconds) >= TRIP_SECONDS) {
      this.motion = null;
    }
    this.draw();
  }

  draw() {
    const [chartsPerFrame, chartSeconds] = [6, 60];
    const { time, recording } = this;
    label(this.playButton, this.isPlaying ? "Pause" : "Play");
    setText(this.clock, this.timeText(time));
    this.clock.style.minWidth = `${this.timeText(recording.to).length - 0.5}ch`;
    this.scrubber.value = time;
    const played = (time - recording.from) / (recording.to - recording.from) || 0;
    this.scrubber.parentElement.style.setProperty("--played", `${100 * played}%`);
    setAttribute(this.scrubber, "aria-valuetext", this.clock.textContent);
    this.stage.draw(time, this.motion, this.followed);
    this.history.draw(time);
    const turns = this.isPlaying ? Math.ceil(this.charts.length / chartsPerFrame) : 1;
    const span = Math.min(chartSeconds * this.speed, recording.to - recording.from);
    this.framesDrawn++;
    for (let i = this.framesDrawn % turns; i < this.charts.length; i += turns)
      this.charts[i].draw(time, span, (each) => this.timeText(each, -1));
    const start = recording.countsFrom(time);
    setText(this.note, `Counts and means are from time ${start ? this.timeText(start) : 0}` +
                       (time < recording.warmup ? ", and start again after the warm-up, which is shaded."
                         : start && start === recording.warmup ? ", when the warm-up ended." : "."));
  }

  destroy() {
    this.observer.disconnect();
    for (const request of [this.frame, this.fitting]) cancelAnimationFrame(request);
  }
}

// Fills `element` with a player of `data`, which a Recorder gave. `destroy` stops it and empties the element.
function mount(element, data, { autoplay = false } = {}) {
  const recording = new Recording(data);
  const root = html("div", { class: "player" }, ...recording.notes.map((note) => html("aside", {}, note)));
  element.replaceChildren(root);
  const player = recording.places.length ? new Player(root, recording) : null;
  if (player && autoplay && player.wantsMotion) player.play();
  return {
    destroy() {
      if (player) player.destroy();
      root.remove();
    },
  };
}

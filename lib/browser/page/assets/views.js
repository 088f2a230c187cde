// The two ways to look at the model: the report on its replications, and one run as it happens.
//
// A view's `run` settles with a sentence on how it went, or fails with what the module complained of. `stop` makes it
// settle soon.
/* global byId, element, Experiment, Instance, mountPictures, SlangPlayer, unpack */
/* exported ResultsView, RunView, complaintBox */
"use strict";

const complaintBox = (text, isError) =>
  element("aside", { className: isError ? "error" : "" }, element("pre", {}, text.trim()));

class ResultsView {
  constructor(given) {
    this.given = given;
    this.content = byId("results");
    this.stem = given.name.replace(/\.[^.]*$/, "").replace(/[<>]/g, "");
  }

  async run(command, onProgress) {
    this.clear();
    const experiment = this.experiment = new Experiment(command, this.given.jobs);
    const began = performance.now();
    await experiment.run(onProgress);
    const seconds = ((performance.now() - began) / 1000).toFixed(1);
    if (experiment.counts.finished === 0) return "Stopped before any replication finished.";
    const { output, complaint } = await experiment.render("html");
    const { failed, left } = experiment.counts;
    if (failed) this.content.append(complaintBox(experiment.error.text, true));
    if (complaint) this.content.append(complaintBox(complaint, false));
    const report = await this.embed(output);
    this.offerFiles(command);
    this.isEmpty = !failed && !report.querySelector(".tiles, .figures");
    if (left) return "Stopped. These are the replications that had finished.";
    return `Finished in ${seconds} s${failed ? ", with errors" : ""}.`;
  }

  // The report is a page of its own, the very one that is saved. Its frame grows with it.
  embed(report) {
    const blend = "<style>body { background: none } main { max-width: none; padding: 0 } " +
      "header > p, h1 { display: none }</style>";
    const frame = element("iframe", { title: "The report", srcdoc: report.replace("<main>", `${blend}<main>`) });
    this.content.append(frame);
    return new Promise((resolve) => {
      frame.onload = () => {
        const main = frame.contentDocument.querySelector("main");
        const fit = () => { frame.style.height = `${Math.ceil(main.getBoundingClientRect().bottom) + 16}px`; };
        new frame.contentWindow.ResizeObserver(() => requestAnimationFrame(fit)).observe(main);
        fit();
        resolve(main);
      };
    });
  }

  offerFiles(command) {
    const offer = (label, name, make) => element("button", {
      type: "button",
      async onclick() {
        const href = URL.createObjectURL(new Blob([await make()]));
        element("a", { href, download: name }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60000);
      },
    }, label);
    const rendered = (format) => async () => (await this.experiment.render(format)).output;
    byId("saving").replaceChildren(
      offer("Save report", `${this.stem}-report.html`, rendered("html")),
      offer("Save CSV", `${this.stem}-results.csv`, rendered("csv")),
      offer("Save JSON", `${this.stem}-results.json`, rendered("json")),
      ...command.files.map(([name, text]) => offer("Save scenarios", name, () => text)));
  }

  stop() {
    this.experiment.stop();
  }

  clear() {
    if (this.experiment) this.experiment.end();
    this.content.replaceChildren();
    byId("saving").replaceChildren();
  }
}

class RunView {
  constructor(given) {
    this.given = given;
    this.content = byId("playback");
    this.players = [];
  }

  async run(command) {
    this.clear();
    const instance = new Instance();
    const stopped = new Promise((resolve) => { this.stop = resolve; });
    const answer = await Promise.race([stopped, this.record(instance, command)]).finally(() => instance.end());
    if (!answer) return "Stopped.";
    const recording = JSON.parse(answer.output);
    await this.present(recording, answer);
    if (recording.failed) return "The run failed.";
    const end = recording.end.toLocaleString("en", { maximumSignificantDigits: 8 });
    return recording.stopped ? `This is the run up to time ${end}.` : `The run ends at time ${end}.`;
  }

  async record(instance, command) {
    const labels = (await instance.plan(command, true)).map(({ label }) => label);
    const choice = byId("scenario");
    // A scenario stays chosen while the list is the same. The last has the current settings.
    if (JSON.stringify(labels) !== this.listed) {
      choice.replaceChildren(...labels.map((label) => element("option", {}, label)));
      choice.selectedIndex = labels.length - 1;
      this.listed = JSON.stringify(labels);
    }
    choice.parentElement.hidden = labels.length < 2;
    const index = byId("replication");
    if (!index.checkValidity()) index.value = 0;
    return instance.call("page_watch", "", choice.selectedIndex, index.valueAsNumber, ...this.given.window.map(Number));
  }

  async present(recording, { complaint, cells }) {
    const { content, players } = this;
    const autoplay = !matchMedia("(prefers-reduced-motion: reduce)").matches;
    if (recording.messages) content.append(complaintBox(recording.messages + complaint, recording.failed));
    if (recording.pictures.length) players.push(mountPictures(content, recording, cells, autoplay));
    if (recording.animation) {
      if (!window.SlangPlayer) {
        document.head.append(element("script", {}, new TextDecoder().decode(await unpack(byId("player")))));
      }
      players.push(SlangPlayer.mount(content.appendChild(element("div", {})), recording.animation, { autoplay }));
    }
    if (recording.printed) {
      content.append(element("h2", {}, "What the model printed"),
                     element("pre", { className: "printed", tabIndex: 0 }, recording.printed));
    }
    if (recording.printedMore) content.append(element("p", {}, "It printed more than a page keeps."));
    if (!content.firstChild) content.append(element("p", {}, "This run has nothing to animate, and printed nothing."));
  }

  clear() {
    for (const player of this.players.splice(0)) player.destroy();
    this.content.replaceChildren();
  }
}

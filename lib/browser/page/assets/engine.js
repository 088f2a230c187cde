// Runs the module in workers. None of the model's code runs on the page's own thread, so any of it can be stopped.
/* global byId, DecompressionStream */
/* exported unpack, Experiment, Instance */
"use strict";

function unpack(holder) {
  const bytes = Uint8Array.from(atob(holder.textContent), (character) => character.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).arrayBuffer();
}

let unpacked;
async function unpackAll() {
  const files = [...document.querySelectorAll("[data-file]")].map(
    async (holder) => [holder.dataset.file, new Uint8Array(await unpack(holder))]);
  const worker = URL.createObjectURL(new Blob([byId("worker").textContent], { type: "text/javascript" }));
  return { worker, module: await unpack(byId("module")), files: await Promise.all(files) };
}

// What the module complained of, and what the page can add to that.
function complaintIn({ complaint, missing }) {
  return complaint + missing.map(
    (path) => `note: this page does not hold '${path}'; slang-llc puts a file in with --embed\n`).join("");
}

// A module in a worker. Calls are answered in order; those that `end` cuts short are never answered.
class Instance {
  constructor() {
    this.waiting = [];
  }

  // `command` has the words of a command line, and the files that it names. Gives the scenarios.
  async plan(command, watched) {
    const { worker, module, files } = await (unpacked = unpacked || unpackAll());
    if (this.ended) await new Promise(() => {});
    this.worker = new Worker(worker);
    this.worker.onmessage = ({ data }) => this.waiting.shift()(data);
    this.worker.onerror = () => this.waiting.shift()({ status: -1, complaint: "error: a worker failed", missing: [] });
    const own = command.files.map(([path, text]) => [path, new TextEncoder().encode(text)]);
    await this.ask({ module, files: [...files, ...own] });
    const words = command.words.map((word) => `${word.replace(/\0/g, "")}\0`).join("");
    return JSON.parse((await this.call("page_plan", words, watched)).output);
  }

  call(name, input, ...numbers) {
    return this.ask({ name, input, numbers });
  }

  async ask(message) {
    this.worker.postMessage(message);
    const answer = await new Promise((resolve) => this.waiting.push(resolve));
    if (answer.missing) answer.complaint = complaintIn(answer);
    if (answer.status) throw new Error(answer.complaint);
    return answer;
  }

  end() {
    this.ended = true;
    if (this.worker) this.worker.terminate();
  }
}

// One instance keeps the ledger, and the others take tasks from it. The ledger makes the results the same however many
// there are.
class Experiment {
  constructor(command, jobs) {
    this.command = command;
    // A run may take a gigabyte.
    this.jobs = Math.min(jobs || Infinity, navigator.hardwareConcurrency || 2, navigator.deviceMemory || 4, 8);
    this.keeper = new Instance();
    this.runners = [];
    this.batches = 0;
    this.counts = { finished: 0, failed: 0, left: 0 };
    // That of the earliest batch to have one, with its line of source.
    this.error = { batch: Infinity, text: "" };
  }

  // Settles when all is done, or after `stop`.
  async run(onProgress) {
    this.onProgress = onProgress;
    const stopped = new Promise((resolve) => { this.stop = resolve; });
    try {
      await Promise.race([stopped, this.work()]);
    } finally {
      this.isOver = true;
      for (const runner of this.runners) runner.end();
    }
  }

  async work() {
    await this.keeper.plan(this.command, false);
    await this.exchange("", 0);
    if (this.isOver) return;
    this.runners = Array.from({ length: Math.min(this.jobs, this.counts.left) }, () => new Instance());
    await Promise.all(this.runners.map((runner) => this.employ(runner)));
  }

  // Short replications go in batches that take about a twentieth of a second.
  async employ(runner) {
    await runner.plan(this.command, false);
    for (let records = "", size = 1; ;) {
      const tasks = await this.exchange(records, size);
      if (!tasks) return;
      const batch = this.batches++;
      const { output, complaint, milliseconds } = await runner.call("page_replicate", tasks);
      if (complaint && batch < this.error.batch) this.error = { batch, text: complaint };
      records = output;
      size = Math.max(1, Math.min(2 * size, Math.floor((50 * size) / (milliseconds + 0.1))));
    }
  }

  async exchange(records, wanted) {
    const { tasks, ...counts } = JSON.parse((await this.keeper.call("page_exchange", records, wanted)).output);
    this.counts = counts;
    if (!this.isOver) this.onProgress(counts);
    // With --precision, what others are running may no longer be needed.
    if (counts.left === 0) this.stop();
    return tasks;
  }

  render(format) {
    return this.keeper.call("page_render", format);
  }

  end() {
    this.stop();
    this.keeper.end();
  }
}

// Joins the form to the views. Run starts only the view that is showing; the other catches up when it is turned to.
/* global byId, complaintBox, counted, ResultsView, RunView, Settings */
"use strict";

(function () {
  const given = JSON.parse(byId("settings").textContent);
  const settings = new Settings(given, describe);
  // A tab has the `command` that it was last started with, what it `says` of how that goes, and its `progress`.
  const tabs = [["results", new ResultsView(given)], ["one-run", new RunView(given)]].map(
    ([id, view]) => ({ view, button: byId(`${id}-tab`), panel: byId(id), queue: Promise.resolve(), jobs: 0 }));
  const [resultsTab, runTab] = tabs;
  let showing, asked = settings.command();

  function describe() {
    const isStale = JSON.stringify(asked) !== JSON.stringify(settings.command());
    const isBusy = tabs.some(({ jobs }) => jobs);
    document.body.classList.toggle("stale", isStale);
    byId("status").textContent =
      isStale && !showing.jobs ? "The settings have changed. Run to see their effect." : showing.says;
    if (!isBusy && document.activeElement === byId("stop")) byId("run").focus();
    byId("stop").disabled = !isBusy;
    byId("progress").hidden = !showing.jobs;
    if (showing.progress) byId("progress").value = showing.progress;
    else byId("progress").removeAttribute("value");
  }

  async function work(tab) {
    const say = (says, progress) => {
      Object.assign(tab, { says, progress });
      describe();
    };
    const hint = setTimeout(() => say("Still running. A model that never ends by itself needs an end time."), 5000);
    const onProgress = ({ finished, left }) => {
      if (finished === 0) return;
      clearTimeout(hint);
      const all = finished + left;
      say(`${finished.toLocaleString("en")} of ${counted(all, "replication")}…`, finished / all);
    };
    say("Running…");
    try {
      say(await tab.view.run(tab.command, onProgress));
    } catch (error) {
      tab.view.content.replaceChildren(complaintBox(error.message, true));
      say("The model could not be run.");
    }
    clearTimeout(hint);
  }

  const stop = (tab) => tab.jobs && tab.view.stop();

  // It waits for what the tab was doing to stop, and gives way to any later start.
  function start(tab) {
    stop(tab);
    tab.command = asked;
    tab.jobs++;
    const turn = tab.queue.then(async () => {
      if (turn === tab.queue) await work(tab);
      tab.jobs--;
      describe();
    });
    return (tab.queue = turn);
  }

  function turnTo(tab) {
    showing = tab;
    byId("saving").hidden = tab !== resultsTab;
    for (const other of tabs) {
      other.panel.hidden = other !== tab;
      other.button.tabIndex = other === tab ? 0 : -1;
      other.button.setAttribute("aria-selected", other === tab);
    }
    return tab.command === asked ? describe() : start(tab);
  }

  byId("form").onsubmit = (event) => {
    event.preventDefault();
    asked = settings.command();
    tabs.forEach(stop);
    start(showing);
    // On a narrow screen the results lie below the form.
    if (getComputedStyle(byId("form")).position !== "sticky") byId("views").scrollIntoView();
  };
  byId("stop").onclick = () => tabs.forEach(stop);
  for (const id of ["scenario", "replication"]) byId(id).onchange = () => start(runTab);
  for (const tab of tabs) {
    tab.button.onclick = () => turnTo(tab);
    tab.button.onkeydown = ({ key }) => {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      const other = tab === runTab ? resultsTab : runTab;
      other.button.focus();
      turnTo(other);
    };
  }

  turnTo(given.shows ? runTab : resultsTab).then(() => resultsTab.view.isEmpty && turnTo(runTab));
})();

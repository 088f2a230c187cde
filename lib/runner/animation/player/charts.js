// A chart for each station, of its recent past, with its figures so far; and one of the whole run, for the scrubber.
/* global html, svg, setText, setAttribute, grouped, brief, roundSteps, titleOf, Series */
/* exported stationChart, overviewOf */

const COLUMNS = 240;
const AXIS_FORMAT = new Intl.NumberFormat("en", { notation: "compact" });

const quantityOf = (place) => ({ resource: [place.queued.count, "waiting"], channel: [place.stored.count, "queued"],
                                 level: [place.amount, "in stock"] }[place.type]);

// Each column is the mean over its time. They keep to one grid, so that a chart does not shimmer as it scrolls.
function columnsOf(series, start, span, end) {
  const [columns, step] = [[], span / COLUMNS];
  const first = Math.floor(start / step);
  for (let i = first; i <= first + COLUMNS && i * step < end; i++) {
    const [from, to] = [Math.max(i * step, start), Math.min((i + 1) * step, end)];
    columns.push({ right: (to - start) / step, value: series.mean(from, to) });
  }
  return columns;
}

function plot() {
  const [area, line] = [svg("path", { class: "area" }), svg("path", { class: "curve" })];
  const warmup = svg("rect", { class: "warmup", height: 100 });
  const element = svg("svg", { viewBox: `0 0 ${COLUMNS} 100`, preserveAspectRatio: "none", "aria-hidden": true },
                      warmup, area, line);
  const draw = (columns, top, warmupShare) => {
    const heightOf = ({ value }) => (100 - 100 * value / top).toFixed(1);
    const steps = columns.map((column) => `V${heightOf(column)}H${column.right.toFixed(2)}`).join("");
    setAttribute(line, "d", columns.length ? `M0,${heightOf(columns[0])}${steps}` : "");
    setAttribute(area, "d", `M0,100${steps}V100Z`);
    setAttribute(warmup, "width", COLUMNS * Math.max(0, Math.min(warmupShare, 1)));
  };
  return { element, draw };
}

// [name, function of time that gives the figure, function that writes it]. They are those of the run's statistics.
function figuresOf(place, recording) {
  const total = (name) => (time) => recording.total(place[name], time);
  const mean = (series) => (time) => recording.mean(series, time);
  const ratio = (above, below) => (time) => above(time) / below(time);
  const ifAny = (words, name) => (place[name].peak ? [[words, total(name), grouped]] : []);
  if (place.type === "level") return [["mean", mean(place.amount), brief], ...ifAny("gave up", "gaveUp")];
  if (place.type === "channel")
    return [["passed on", total("passed"), grouped], ["mean length", mean(place.stored.count), brief]];
  return [["served", total("served"), grouped], ["mean wait", ratio(total("waited"), total("served")), brief],
          ["busy", ratio(mean(place.used), mean(place.capacity)), (share) => `${Math.round(100 * share)}%`],
          ...ifAny("gave up", "gaveUp"), ...ifAny("preempted", "preempted")];
}

function stationChart(place, recording) {
  const [series, words] = quantityOf(place);
  const { element: picture, draw } = plot();
  const [now, top, first, last] = ["now", "top", "first", "last"].map((name) => html("span", { class: name }));
  const figures = figuresOf(place, recording).map((figure) => [html("dd"), ...figure]);
  const element = html("figure", {}, html("figcaption", {}, html("b", {}, titleOf(place)), now),
                       html("div", {}, picture, top, first, last),
                       html("dl", {}, ...figures.map(([cell, name]) => html("div", {}, html("dt", {}, name), cell))));
  return {
    element,
    // It covers `span`, and scrolls once the time gets that far. `timeText` writes a time.
    draw(time, span, timeText) {
      const start = Math.max(recording.from, time - span);
      const columns = span ? columnsOf(series, start, span, time) : [];
      const least = place.type === "level" ? series.peak || 1 : Math.min(series.peak, 5) || 1;
      const highest = Math.max(least, ...columns.map(({ value }) => value * (1 - 1e-9)));
      const ceiling = roundSteps(highest, highest).pop();
      draw(columns, ceiling, span && (recording.warmup - start) / span);
      setText(now, `${brief(series.at(time))} ${words}`);
      setText(top, AXIS_FORMAT.format(ceiling));
      setText(first, timeText(start));
      setText(last, timeText(start + span));
      for (const [cell, , figure, write] of figures) {
        const value = figure(time);
        setText(cell, Number.isFinite(value) ? write(value) : "–");
        cell.dataset.value = value;
      }
    },
  };
}

// Of all that wait in queues and channels, or if nothing ever does, of the levels.
function overviewOf({ places, from, to, warmup }) {
  const { element, draw } = plot();
  const queues = places.flatMap((place) => [place.queued.count, place.stored.count]).filter(({ peak }) => peak);
  const parts = queues.length ? queues : places.map(({ amount }) => amount);
  const total = Series.summing(parts.flatMap(({ times, values }) =>
    times.map((time, i) => [time, values[i] - (values[i - 1] || 0)])));
  const columns = to > from ? columnsOf(total, from, to - from, to) : [];
  draw(columns, Math.max(...columns.map(({ value }) => value), 1e-9), to > from ? (warmup - from) / (to - from) : 0);
  return element;
}

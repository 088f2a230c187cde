// Draws each canvas of the report from its description, which charts.cpp writes.
/* global Chart */
(function () {
  "use strict";

  const palette = getComputedStyle(document.body).getPropertyValue("--palette").trim().split(" ");
  const colour = (index) => palette[index % palette.length];
  // Infinities come as strings, and cannot be drawn.
  const finite = (value) => (typeof value === "number" ? value : null);
  const brief = (value) => String(Number(value.toPrecision(4)));

  Chart.defaults.animation = false;
  Chart.defaults.maintainAspectRatio = false;
  Chart.defaults.color = "#5d6877";
  Chart.defaults.borderColor = "#eceff3";
  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;

  const intervalBars = {
    id: "intervalBars",
    afterDatasetDraw(chart, { index, meta }) {
      const { ctx, scales } = chart;
      const dataset = chart.data.datasets[index];
      const { left, top, width, height } = chart.chartArea;
      const cap = dataset.data.length > 12 ? 2 : 4;
      ctx.save();
      ctx.beginPath();
      ctx.rect(left - cap, top - 1, width + 2 * cap, height + 2);
      ctx.clip();
      ctx.strokeStyle = dataset.type === "bar" ? "#1b2430" : dataset.borderColor;
      ctx.lineWidth = 1.25;
      ctx.beginPath();
      dataset.data.forEach((point, i) => {
        if (point.y === null || !point.halfWidth) return;
        const x = meta.data[i].x;
        const ends = [point.y - point.halfWidth, point.y + point.halfWidth].map((y) => scales.y.getPixelForValue(y));
        ctx.moveTo(x, ends[0]);
        ctx.lineTo(x, ends[1]);
        for (const y of ends) {
          ctx.moveTo(x - cap, y);
          ctx.lineTo(x + cap, y);
        }
      });
      ctx.stroke();
      ctx.restore();
    },
  };

  const warmupShade = ({ warmup, automatic }) => ({
    id: "warmupShade",
    beforeDatasetsDraw({ ctx, chartArea: area, scales }) {
      if (!warmup) return;
      const end = Math.min(scales.x.getPixelForValue(warmup), area.right);
      ctx.save();
      ctx.fillStyle = "rgba(93, 104, 119, 0.16)";
      ctx.fillRect(area.left, area.top, end - area.left, area.height);
      ctx.fillStyle = Chart.defaults.color;
      ctx.fillRect(end - 0.5, area.top - 14, 1, area.height + 14);
      ctx.font = `11px ${Chart.defaults.font.family}`;
      ctx.fillText(`warm-up ${warmup}${automatic ? " (automatic)" : ""}`, end + 4, area.top - 5);
      ctx.restore();
    },
  });

  function lineChart(datasets, x, y, callbacks, plugins) {
    return {
      type: "line",
      data: { datasets },
      plugins,
      options: {
        interaction: { mode: "nearest", intersect: false },
        scales: { x: { type: "linear", ...x }, y: { ...y, ticks: { maxTicksLimit: 6, ...y.ticks } } },
        plugins: { legend: { display: false }, tooltip: { callbacks } },
      },
    };
  }

  const named = (item, text) => (item.dataset.label ? `${item.dataset.label}: ${text}` : text);

  function roomForIntervals(points) {
    const y = { suggestedMin: 0, suggestedMax: 0 };
    for (const point of points) {
      y.suggestedMin = Math.min(y.suggestedMin, point.y - point.halfWidth);
      y.suggestedMax = Math.max(y.suggestedMax, point.y + point.halfWidth);
    }
    // An interval that dips just below zero must not give a count or a wait a negative axis.
    if (points.every((point) => point.y >= 0)) y.suggestedMin = 0;
    if (y.suggestedMin === 0 && y.suggestedMax === 0) y.suggestedMax = 1;
    return y;
  }

  function sweep({ axis, numeric, lines }) {
    const datasets = lines.map((line, index) => {
      const data = line.points.map((point) => ({
        x: numeric ? Number(point.x) : point.x, y: finite(point.mean), halfWidth: finite(point.halfWidth),
        place: point.x, text: point.text,
      }));
      if (numeric) data.sort((a, b) => a.x - b.x);
      const own = colour("colour" in line ? line.colour : index);
      const style = numeric ? { borderWidth: 2, pointRadius: data.length > 40 ? 0 : 2.5 }
                            : { type: "bar", maxBarThickness: 48 };
      return { label: line.label, data, borderColor: own, backgroundColor: own, ...style };
    });
    const points = datasets.flatMap((dataset) => dataset.data);
    const places = [...new Set(points.map((point) => point.x))];
    const x = { title: { display: axis !== "", text: axis }, grid: { display: false }, offset: true };
    if (!numeric) {
      Object.assign(x, { type: "category", labels: places });
    } else if (places.length <= 12) {
      x.bounds = "data";
      x.afterBuildTicks = (scale) => { scale.ticks = places.map((value) => ({ value })); };
      x.ticks = { callback: String };
    }
    const callbacks = { title: ([item]) => (axis ? `${axis}=` : "") + item.raw.place,
                        label: (item) => named(item, item.raw.text) };
    return lineChart(datasets, x, roomForIntervals(points), callbacks, [intervalBars]);
  }

  function profileDatasets({ start, step, lines }, style) {
    return lines.map((line) => ({
      label: line.label,
      data: line.values.map((value, i) => ({ x: start + (i + 0.5) * step, y: finite(value),
                                             halfWidth: line.halfWidths ? finite(line.halfWidths[i]) : null })),
      borderColor: colour(line.colour), backgroundColor: colour(line.colour), borderWidth: 1.5, pointRadius: 0,
      ...style,
    }));
  }

  function profileAxis({ start, step, lines }, text) {
    const max = start + step * Math.max(...lines.map((line) => line.values.length));
    return { min: start, max, title: { display: true, text }, grid: { display: false },
             ticks: { includeBounds: false, maxRotation: 0, maxTicksLimit: 9 } };
  }

  const periodTitle = (step) => ([item]) => `${brief(item.raw.x - step / 2)} to ${brief(item.raw.x + step / 2)}`;

  function histogram(chart) {
    const datasets = profileDatasets(chart, { stepped: "middle", fill: chart.lines.length === 1 && "origin" });
    for (const dataset of datasets) {
      if (dataset.fill) dataset.backgroundColor += "55";
      // Half a bin beyond the axis at each end, so that the outer bins are drawn at full width.
      const [first, last] = [dataset.data[0], dataset.data[dataset.data.length - 1]];
      dataset.data = [{ x: first.x - chart.step, y: 0 }, ...dataset.data, { x: last.x + chart.step, y: 0 }];
      dataset.clip = { left: 1, right: 1, top: 2, bottom: 2 };
    }
    const y = { beginAtZero: true, title: { display: true, text: chart.byTime ? "% of time" : "% of observations" } };
    const callbacks = { title: periodTitle(chart.step), label: (item) => named(item, `${brief(item.raw.y)}%`) };
    return lineChart(datasets, profileAxis(chart, "value"), y, callbacks, []);
  }

  function series(chart) {
    const callbacks = { title: periodTitle(chart.step), label: (item) => named(item, brief(item.raw.y)) };
    const drawing = lineChart(profileDatasets(chart, { spanGaps: true }), profileAxis(chart, "time"),
                              { beginAtZero: true }, callbacks, [warmupShade(chart)]);
    drawing.options.layout = { padding: { top: chart.warmup ? 16 : 0 } };
    return drawing;
  }

  function periods(chart) {
    const text = ({ y, halfWidth }) => brief(y) + (halfWidth === null ? "" : ` ± ${brief(halfWidth)}`);
    const callbacks = { title: periodTitle(chart.step), label: (item) => named(item, text(item.raw)) };
    const count = Math.max(...chart.lines.map((line) => line.values.length));
    const x = profileAxis(chart, "time");
    x.ticks.stepSize = chart.step * Math.ceil(count / 8);
    const datasets = profileDatasets(chart, { pointRadius: count > 60 ? 0 : 2 });
    return lineChart(datasets, x, roomForIntervals(datasets.flatMap(({ data }) => data)), callbacks, [intervalBars]);
  }

  const charts = JSON.parse(document.getElementById("charts").textContent);
  const builders = { sweep, histogram, series, periods };

  // The charts of a grid share their colours, and so one legend. As text, it wraps however long the labels are.
  function addLegend(grid, datasets) {
    for (const { label, borderColor } of datasets.filter((dataset) => dataset.label)) {
      if (!grid.querySelector("ul")) grid.prepend(document.createElement("ul"));
      const legend = grid.querySelector("ul");
      if ([...legend.children].some((item) => item.textContent === label)) continue;
      const item = legend.appendChild(document.createElement("li"));
      item.textContent = label;
      item.style.setProperty("--colour", borderColor);
    }
  }

  // Charts in a folded section wait until it opens, when they first have a size.
  function drawVisible() {
    for (const canvas of document.querySelectorAll("canvas")) {
      if (canvas.closest("details:not([open])") || Chart.getChart(canvas)) continue;
      const chart = charts[canvas.dataset.chart];
      addLegend(canvas.closest(".charts"), new Chart(canvas, builders[chart.kind](chart)).data.datasets);
    }
  }

  document.addEventListener("toggle", drawVisible, true);
  drawVisible();
})();

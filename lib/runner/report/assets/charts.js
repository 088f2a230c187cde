// Draws each canvas of the report from its description, which charts.cpp writes.
/* global Chart */
(function () {
  "use strict";

  const palette = ["#1d5fb4", "#e07b00", "#159a74", "#c23b5a", "#7a56c2", "#3aa9d8",
                   "#8a6a3b", "#d56fc0", "#7d9a1e", "#56616f", "#d4b000", "#102a54"];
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
    beforeDatasetDraw(chart, { index, meta }) {
      const { ctx, scales } = chart;
      const dataset = chart.data.datasets[index];
      ctx.save();
      ctx.strokeStyle = dataset.borderColor;
      ctx.lineWidth = 1.5;
      ctx.beginPath();
      dataset.data.forEach((point, i) => {
        if (point.y === null || !point.halfWidth) return;
        const x = meta.data[i].x;
        const ends = [point.y - point.halfWidth, point.y + point.halfWidth].map((y) => scales.y.getPixelForValue(y));
        ctx.moveTo(x, ends[0]);
        ctx.lineTo(x, ends[1]);
        for (const y of ends) {
          ctx.moveTo(x - 5, y);
          ctx.lineTo(x + 5, y);
        }
      });
      ctx.stroke();
      ctx.restore();
    },
  };

  const warmupShade = (warmup) => ({
    id: "warmupShade",
    beforeDatasetsDraw({ ctx, chartArea: area, scales }) {
      if (!warmup) return;
      const end = Math.min(scales.x.getPixelForValue(warmup), area.right);
      ctx.save();
      ctx.fillStyle = "rgba(93, 104, 119, 0.16)";
      ctx.fillRect(area.left, area.top, end - area.left, area.height);
      ctx.restore();
    },
  });

  function lineChart(datasets, x, y, callbacks, plugins) {
    const legend = { display: datasets.some((dataset) => dataset.label), position: "bottom",
                     labels: { boxWidth: 10, boxHeight: 10 } };
    return {
      type: "line",
      data: { datasets },
      plugins,
      options: {
        interaction: { mode: "nearest", intersect: false },
        scales: { x: { type: "linear", ...x }, y: { ...y, ticks: { maxTicksLimit: 6, ...y.ticks } } },
        plugins: { legend, tooltip: { callbacks } },
      },
    };
  }

  const named = (item, text) => (item.dataset.label ? `${item.dataset.label}: ${text}` : text);

  function sweep({ axis, numeric, lines }) {
    const datasets = lines.map((line, index) => {
      const data = line.points.map((point) => ({
        x: numeric ? Number(point.x) : point.x, y: finite(point.mean), halfWidth: finite(point.halfWidth),
        place: point.x, text: point.text,
      }));
      if (numeric) data.sort((a, b) => a.x - b.x);
      return { label: line.label, data, showLine: numeric, borderWidth: 2, pointRadius: data.length > 40 ? 0 : 2.5,
               borderColor: colour(index), backgroundColor: colour(index) };
    });
    const points = datasets.flatMap((dataset) => dataset.data);
    const places = [...new Set(points.map((point) => point.x))];
    const x = { title: { display: true, text: axis }, grid: { display: false }, offset: true };
    if (!numeric) {
      Object.assign(x, { type: "category", labels: places });
    } else if (places.length <= 12) {
      x.bounds = "data";
      x.afterBuildTicks = (scale) => { scale.ticks = places.map((value) => ({ value })); };
      x.ticks = { callback: String };
    }
    const y = { suggestedMin: 0, suggestedMax: 0 };
    for (const point of points) {
      y.suggestedMin = Math.min(y.suggestedMin, point.y - point.halfWidth);
      y.suggestedMax = Math.max(y.suggestedMax, point.y + point.halfWidth);
    }
    // An interval that dips just below zero must not give a count or a wait a negative axis.
    if (points.every((point) => point.y >= 0)) y.suggestedMin = 0;
    if (y.suggestedMin === 0 && y.suggestedMax === 0) y.suggestedMax = 1;
    const callbacks = { title: ([item]) => `${axis}=${item.raw.place}`, label: (item) => named(item, item.raw.text) };
    return lineChart(datasets, x, y, callbacks, [intervalBars]);
  }

  function profileDatasets({ start, step, lines }, style) {
    return lines.map((line) => ({
      label: line.label,
      data: line.values.map((value, i) => ({ x: start + (i + 0.5) * step, y: finite(value) })),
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
    const y = { beginAtZero: true, title: { display: true, text: "% of observations" } };
    const callbacks = { title: periodTitle(chart.step), label: (item) => named(item, `${brief(item.raw.y)}%`) };
    return lineChart(datasets, profileAxis(chart, "value"), y, callbacks, []);
  }

  function series(chart) {
    const callbacks = { title: periodTitle(chart.step), label: (item) => named(item, brief(item.raw.y)) };
    return lineChart(profileDatasets(chart, {}), profileAxis(chart, "time"), { beginAtZero: true }, callbacks,
                     [warmupShade(chart.warmup)]);
  }

  const charts = JSON.parse(document.getElementById("charts").textContent);
  const builders = { sweep, histogram, series };

  // Charts in a folded section wait until it opens, when they first have a size.
  function drawVisible() {
    for (const canvas of document.querySelectorAll("canvas")) {
      if (canvas.closest("details:not([open])") || Chart.getChart(canvas)) continue;
      const chart = charts[canvas.dataset.chart];
      const drawn = new Chart(canvas, builders[chart.kind](chart));
      // The legend gets room of its own, so that a long one does not squeeze the plot.
      canvas.parentElement.style.height = `${canvas.parentElement.clientHeight + drawn.legend.height}px`;
      drawn.resize();
    }
  }

  document.addEventListener("toggle", drawVisible, true);
  drawVisible();
})();

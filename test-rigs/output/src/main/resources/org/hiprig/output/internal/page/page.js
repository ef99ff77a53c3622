// Draws the plots that Page.java describes in #data. Those on the time axis zoom together.
"use strict";
(() => {
  const data = JSON.parse(document.getElementById("data").textContent);
  // Okabe and Ito's colours, which stay apart for colour-blind readers.
  const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#444444"];
  const AXIS_WIDTH = 104;
  const RIGHT_PADDING = 24;
  const TIME_STEPS = [0.1, 0.2, 0.5, 1, 2, 5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 21600, 43200]
    .concat([1, 2, 5, 10, 20, 50, 100, 200, 500].map((days) => days * 86400));

  const decode = (text, Type) => new Type(Uint8Array.from(atob(text), (c) => c.charCodeAt(0)).buffer);
  const axes = data.axes.map((text) => decode(text, Float64Array));
  const timePlots = [];
  const timeAxes = data.plots.filter((plot) => !plot.xLabel).map((plot) => axes[plot.x]);
  const whole = { min: Math.min(...timeAxes.map((x) => x[0])), max: Math.max(...timeAxes.map((x) => x.at(-1))) };
  let view = whole;

  function element(parent, tag, text = "", className = "") {
    const made = parent.appendChild(document.createElement(tag));
    made.textContent = text;
    made.className = className;
    return made;
  }

  function clock(seconds, step = 1) {
    if (step >= 86400) return `${Math.round(seconds / 86400)} d`;
    const rounded = step < 1 ? Math.round(seconds * 10) / 10 : Math.round(seconds);
    const two = (value) => String(Math.floor(value)).padStart(2, "0");
    const minutes = `${Math.floor(rounded / 3600)}:${two((rounded / 60) % 60)}`;
    return step >= 60 ? minutes : `${minutes}:${two(rounded % 60)}${step < 1 ? (rounded % 1).toFixed(1).slice(1) : ""}`;
  }

  function number(value, digits) {
    if (value == null) return "";
    const size = Math.abs(value);
    const rounded = Number(value.toPrecision(digits));
    return size >= 1e6 || (size > 0 && size < 1e-4) ? rounded.toExponential().replace("+", "") : String(rounded);
  }

  function zoomTo(min, max) {
    const span = Math.min(Math.max(max - min, 4), whole.max - whole.min);
    const from = Math.min(Math.max((min + max - span) / 2, whole.min), whole.max - span);
    view = { min: from, max: from + span };
    timePlots.forEach((plot) => plot.setScale("x", view));
    drawLanes();
  }

  function move(scale, shift) {
    const span = view.max - view.min;
    const centre = (view.min + view.max) / 2 + shift * span;
    zoomTo(centre - (scale * span) / 2, centre + (scale * span) / 2);
  }

  const timeline = document.getElementById("timeline");
  const lanes = new Map();
  let viewLabel;

  function buildTimeline() {
    const controls = element(timeline, "div", "", "controls");
    const buttons = [["Whole run", () => zoomTo(whole.min, whole.max)], ["Zoom in", () => move(0.5, 0)],
      ["Zoom out", () => move(2, 0)], ["Earlier", () => move(1, -0.5)], ["Later", () => move(1, 0.5)]];
    buttons.forEach(([label, action]) => element(controls, "button", label).addEventListener("click", action));
    viewLabel = element(controls, "output");
    element(controls, "span", "Drag across a plot to zoom; double-click to go back. Times are h:mm or h:mm:ss from the start.");
    const items = data.spans.concat(data.marks.map((mark) => ({ ...mark, lane: "events", from: mark.t, to: mark.t })));
    for (const item of items) {
      if (!lanes.has(item.lane)) {
        const row = element(timeline, "div", "", "lane");
        element(row, "span", item.lane);
        lanes.set(item.lane, { track: element(row, "div"), items: [] });
      }
      lanes.get(item.lane).items.push(item);
    }
    for (const row of document.querySelectorAll("tr[data-t]")) {
      const show = () => {
        zoomTo(Number(row.dataset.t) - 900, Number(row.dataset.t) + 900);
        timeline.nextElementSibling.scrollIntoView();
      };
      row.addEventListener("click", show);
      row.addEventListener("keydown", (event) => event.key === "Enter" && show());
    }
    drawLanes();
  }

  function drawLanes() {
    viewLabel.textContent = `${clock(view.min)} to ${clock(view.max)}`;
    const percent = (seconds) => `${(100 * seconds) / (view.max - view.min)}%`;
    for (const [name, lane] of lanes) {
      lane.track.replaceChildren();
      for (const item of lane.items.filter((one) => one.to >= view.min && one.from <= view.max)) {
        const bar = element(lane.track, "i");
        const from = Math.max(item.from, view.min);
        bar.style.left = percent(from - view.min);
        bar.style.width = percent(Math.min(item.to, view.max) - from);
        bar.style.background = item.colour || (item.label ? "#1c2430" : "#8d97a5");
        bar.title = item.label ? `${clock(item.from)} ${item.label}` : `${name}, ${clock(item.from)} to ${clock(item.to)}`;
      }
    }
  }

  function dashedLine(context, colour, x1, y1, x2, y2) {
    context.strokeStyle = colour;
    context.lineWidth = devicePixelRatio;
    context.setLineDash([4 * devicePixelRatio, 4 * devicePixelRatio]);
    context.beginPath();
    context.moveTo(x1, y1);
    context.lineTo(x2, y2);
    context.stroke();
  }

  function drawBackground(u, plot, labelled) {
    const { ctx, bbox } = u;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height);
    ctx.clip();
    if (!plot.xLabel) {
      const at = (seconds) => u.valToPos(seconds, "x", true);
      for (const span of data.spans.filter((one) => one.shaded)) {
        ctx.fillStyle = `${span.colour || "#8d97a5"}26`;
        ctx.fillRect(at(span.from), bbox.top, at(span.to) - at(span.from), bbox.height);
      }
      const marks = data.marks.filter((mark) => mark.major && mark.t >= u.scales.x.min && mark.t <= u.scales.x.max);
      ctx.font = `${11 * devicePixelRatio}px system-ui, sans-serif`;
      ctx.textAlign = "left";
      ctx.textBaseline = "top";
      ctx.fillStyle = "#1c2430";
      // A crowd of marks would hide the data; the timeline still shows them all.
      const freeFrom = [0, 0, 0];
      (marks.length > 30 ? [] : marks).forEach((mark) => {
        dashedLine(ctx, "#5b6675", at(mark.t), bbox.top, at(mark.t), bbox.top + bbox.height);
        const label = mark.label.split(":")[0];
        const { width } = ctx.measureText(label);
        const fitsRight = at(mark.t) + 4 + width <= bbox.left + bbox.width;
        const left = fitsRight ? at(mark.t) + 4 : at(mark.t) - 4 - width;
        const line = freeFrom.findIndex((x) => x <= left);
        if (!labelled || line < 0) return;
        ctx.fillText(label, left, bbox.top + (3 + 13 * line) * devicePixelRatio);
        freeFrom[line] = left + width + 8;
      });
    }
    for (const height of plot.guides) {
      const y = u.valToPos(height, "y", true);
      dashedLine(ctx, "#8d97a5", bbox.left, y, bbox.left + bbox.width, y);
    }
    ctx.restore();
  }

  // A thinned series has single holes, which are no gaps: uPlot joins across undefined and breaks at null.
  function values(text) {
    const y = decode(text, Float32Array);
    const joined = (i) => !Number.isNaN(y[i - 1]) && !Number.isNaN(y[i + 1]);
    return Array.from(y, (value, i) => (Number.isNaN(value) ? (joined(i) ? undefined : null) : value));
  }

  function series(one, plot) {
    const colour = COLOURS[one.colour % COLOURS.length];
    const made = { label: one.label, stroke: colour, width: 1.2, value: (u, y) => number(y, 5), points: { show: false } };
    if (one.style === "dashed") made.dash = [5, 3];
    if (one.style === "points" || (one.style === "bars" && !plot.xLabel)) {
      made.paths = () => null;
      made.points = { show: true, size: one.style === "points" ? 3 : 5, width: 0, fill: colour };
    }
    if (one.style === "bars") {
      made.paths = uPlot.paths.bars({ size: plot.xLabel ? [0.9, 60] : [1, 1, 1] });
      made.fill = colour;
      made.width = 0;
    }
    return made;
  }

  function yScale(plot, ys) {
    if (plot.log) return { distr: 3, range: (u, low, high) => (low == null ? [1, 10] : uPlot.rangeLog(low, high, 10, true)) };
    const largest = Math.max(...ys.map((y) => y.reduce((most, value) => Math.max(most, Math.abs(value ?? 0)), 0)));
    if (plot.linearUpTo && largest > 40 * plot.linearUpTo) {
      const reach = (value) => 1.5 * Math.max(value ?? 0, plot.linearUpTo);
      return { distr: 4, asinh: plot.linearUpTo, range: (u, low, high) => [-reach(-low), reach(high)] };
    }
    return {
      range: (u, low, high) => {
        if (low == null) return [0, 1];
        const near = plot.guides.filter((guide) => Math.max(guide - high, low - guide) < high - low);
        const bars = plot.series.some((one) => one.style === "bars") ? [0] : [];
        return uPlot.rangeNum(Math.min(low, ...near, ...bars), Math.max(high, ...near, ...bars), 0.08, true);
      },
    };
  }

  // Powers of ten that stay apart on the screen, for an axis that is logarithmic on both sides of zero.
  function symmetricTicks(u, plot) {
    const { min, max } = u.scales.y;
    const height = (value) => Math.asinh(value / plot.linearUpTo);
    const apart = (height(max) - height(min)) / 8;
    const ticks = [0];
    for (let size = 10 ** Math.floor(Math.log10(plot.linearUpTo)), last = 0; size <= Math.max(max, -min); size *= 10) {
      if (height(size) - height(last) >= apart) {
        ticks.push(size);
        ticks.unshift(-size);
        last = size;
      }
    }
    return ticks.filter((tick) => tick >= min && tick <= max);
  }

  const decades = (u, ticks) => ticks.map((tick) => (Math.abs(Math.log10(tick) - Math.round(Math.log10(tick))) < 1e-6 ? tick : null));

  function draw(plot, index) {
    const figure = document.getElementById(`plot-${index}`);
    const ys = plot.series.map((one) => values(one.y));
    const scale = yScale(plot, ys);
    const note = [plot.note, scale.distr === 4 ? `logarithmic beyond ${plot.linearUpTo}` : ""].filter(Boolean).join("; ");
    element(element(figure, "figcaption", plot.title), "small", note);
    const look = { stroke: "#5b6675", font: "11px system-ui, sans-serif", labelFont: "12px system-ui, sans-serif", labelSize: 20,
      grid: { stroke: "#eef0f3", width: 1 }, ticks: { show: false }, values: (u, ticks) => ticks.map((tick) => number(tick, 7)) };
    const logLook = { filter: decades, grid: { ...look.grid, filter: decades } };
    const xAxis = plot.xLabel
      ? { ...look, size: 26, label: plot.xLabel, ...(plot.xLog ? logLook : {}) }
      : { ...look, size: 26, space: 80, incrs: TIME_STEPS, values: (u, ticks, axis, space, step) => ticks.map((tick) => clock(tick, step)) };
    const yAxis = { ...look, label: plot.unit, size: AXIS_WIDTH - 20, space: 24, ...(plot.log ? logLook : {}) };
    if (scale.distr === 4) Object.assign(yAxis, { splits: (u) => symmetricTicks(u, plot), filter: (u, ticks) => ticks });
    const labelled = timePlots.length === 0;
    const size = () => ({ width: figure.clientWidth, height: plot.xLabel ? 260 : 170 });
    const chart = new uPlot({
      ...size(),
      padding: [6, RIGHT_PADDING, 0, 0],
      scales: { x: { time: false, distr: plot.xLog ? 3 : 1 }, y: scale },
      axes: [xAxis, yAxis],
      series: [{ label: plot.xLabel ?? "time", value: (u, x) => (x == null ? "" : plot.xLabel ? number(x, 5) : clock(x)) }]
        .concat(plot.series.map((one) => series(one, plot))),
      cursor: plot.xLabel ? {} : { y: false, sync: { key: "time" }, drag: { setScale: false }, bind: { dblclick: () => () => zoomTo(whole.min, whole.max) } },
      hooks: {
        drawAxes: [(u) => drawBackground(u, plot, labelled)],
        setSelect: [(u) => {
          const { left, width } = u.select;
          if (plot.xLabel || width < 3 || !u.cursor.event) return;
          zoomTo(u.posToVal(left, "x"), u.posToVal(left + width, "x"));
          requestAnimationFrame(() => timePlots.forEach((one) => one.setSelect({ width: 0, height: 0 }, false)));
        }],
      },
    }, [axes[plot.x], ...ys], figure);
    addEventListener("resize", () => chart.setSize(size()));
    // A plot that is folded away has no width until it is unfolded.
    figure.closest("details")?.addEventListener("toggle", () => chart.setSize(size()));
    if (!plot.xLabel) timePlots.push(chart);
  }

  data.plots.forEach(draw);
  if (timeline) {
    buildTimeline();
    zoomTo(whole.min, whole.max);
  }
})();

// Not every browser unfolds the target of a link.
document.querySelector('.brand a').addEventListener('click', () => { document.querySelector('.glossary').open = true; });

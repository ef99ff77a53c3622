// The live plots. Series differ in dash as well as in colour.
"use strict";
const showPlots = (() => {
  const LOOKS = [{ stroke: "#56b4e9" }, { stroke: "#e69f00", dash: [6, 3] }, { stroke: "#e8e8e8", dash: [2, 3] }];
  const STEPS = [1, 2, 5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 14400, 43200, 86400, 432000, 2592000, 31536000];
  const PLOTS = setup.plots;
  const decode = (text, Type) => new Type(Uint8Array.from(atob(text), (c) => c.charCodeAt(0)).buffer);

  // A thinned series has single holes, which are no gaps: uPlot joins across undefined and breaks at null.
  function values(text) {
    const y = decode(text, Float32Array);
    const hole = (i) => (Number.isNaN(y[i - 1]) || Number.isNaN(y[i + 1]) ? null : undefined);
    return Array.from(y, (value, i) => (Number.isFinite(value) ? value : hole(i)));
  }

  function series(plot, label, i) {
    const look = LOOKS[i % LOOKS.length];
    const paths = plot.stems ? uPlot.paths.bars({ size: [1, 1, 1] }) : () => null;
    return plot.points
      ? { label, stroke: look.stroke, fill: look.stroke, width: 0, paths, points: { show: true, size: plot.stems ? 8 - 2 * i : 3, width: 0, fill: look.stroke } }
      : { label, ...look, width: 1.3, points: { show: false } };
  }

  const charts = PLOTS.map((plot) => [plot, element(find("#plots"), "figure")]).map(([plot, figure]) => {
    element(figure, "figcaption", { textContent: plot.title });
    const axis = { stroke: "#9aa8b7", font: "11px system-ui, sans-serif", grid: { stroke: "#26303b", width: 1 }, ticks: { show: false } };
    const size = () => ({ width: figure.clientWidth, height: 124 });
    const chart = new uPlot({
      ...size(),
      padding: [6, 20, 0, 0],
      cursor: { show: false },
      legend: { live: false, markers: { dash: (u, i) => (plot.points ? "solid" : ["solid", "dashed", "dotted"][(i - 1) % LOOKS.length]), stroke: (u, i) => LOOKS[(i - 1) % LOOKS.length].stroke, width: 2 } },
      scales: {
        x: { time: false, range: (u, from, to) => [u.data[0][0] ?? 0, Math.max(u.data[0].at(-1) ?? to ?? 0, 60)] },
        y: { range: (u, low, high) => uPlot.rangeNum(Math.min(low ?? Infinity, plot.least[0]), Math.max(high ?? -Infinity, plot.least[1]), 0.05, true) },
      },
      axes: [
        { ...axis, size: 20, space: 64, incrs: STEPS, values: (u, ticks, index, space, step) => ticks.map((tick) => clock(tick, step < 60)) },
        { ...axis, size: 56, space: 20, values: (u, ticks) => ticks.map((tick) => rounded(tick, 6)) },
      ],
      series: [{}, ...Object.values(plot.traces).map((label, i) => series(plot, label, i))],
    }, [[], ...Object.keys(plot.traces).map(() => [])], figure);
    new ResizeObserver(() => requestAnimationFrame(() => chart.setSize(size()))).observe(figure);
    return chart;
  });

  return (data) => {
    const times = decode(data.t, Float64Array);
    PLOTS.forEach((plot, i) => charts[i].setData([times, ...Object.keys(plot.traces).map((trace) => values(data[trace]))]));
    find("#plots").dataset.points = times.length;
  };
})();

// Writes each point's label beside it, so that δ can be read off the chart without pointing.
const LINE = 16;

Chart.register({
  id: 'pointLabels',
  beforeInit(chart) {
    for (const axis of ['x', 'y']) Object.assign(chart.config.options.scales[axis], { grace: '8%', ticks: { precision: 0 } });
  },
  afterDatasetsDraw(chart) {
    const { ctx, chartArea } = chart;
    const written = [];
    ctx.save();
    ctx.font = `600 13px ${Chart.defaults.font.family}`;
    ctx.fillStyle = getComputedStyle(chart.canvas).color;
    chart.getDatasetMeta(0).data.forEach((point, i) => {
      const { label } = chart.data.datasets[0].data[i];
      const { width } = ctx.measureText(label);
      const right = Math.min(point.x + 8, chartArea.right - width);
      const places = [[right, point.y - 8], [point.x - 8 - width, point.y + LINE], [right, point.y + LINE]];
      const free = ([x, y]) => written.every(other => Math.abs(other.y - y) >= LINE || x > other.x + other.width || x + width < other.x);
      const [x, y] = places.find(free) ?? [];
      if (x === undefined) return;
      ctx.fillText(label, x, y);
      written.push({ x, y, width });
    });
    ctx.restore();
  },
});

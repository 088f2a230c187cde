// Places the cards and routes the flows. dagre puts them in ranks; a layout that is too long then wraps, like text.
/* global dagre, clamp, curveThrough, roadThrough */
/* exported arrange */

const MOST_EDGES = 70;
const RANK_GAP = 64;
const SCREEN_HEIGHT = 560;
const LEGIBLE_SCALE = 0.7;

// How many edges each node is from the nearest of `starts`. One that they do not lead to is missing.
function depthsFrom(starts, edges) {
  const depths = new Map(starts.map((node) => [node, 0]));
  for (const [node, depth] of depths) {
    for (const { from, to } of edges)
      if (from === node && !depths.has(to)) depths.set(to, depth + 1);
  }
  return depths;
}

// 1 for an edge that runs with the ranks, and -1 against them. One in a cycle whose ends are equally far in is 0, and
// has no say in the ranks: otherwise stations that all feed each other would be strung out in a line.
function directionsOf(nodes, edges) {
  const starts = nodes.filter((node) => !edges.some(({ to }) => to === node));
  for (const node of nodes)
    if (!depthsFrom(starts, edges).has(node)) starts.push(node);
  const depths = depthsFrom(starts, edges);
  return edges.map(({ from, to }) =>
    (depthsFrom([to], edges).has(from) ? Math.sign(depths.get(to) - depths.get(from)) : 1));
}

// From left to right. Gives a box for each size, the points of each edge, and the extent of each rank.
function rankedLayout(nodes, sizes, edges) {
  const [lead, boxGap] = [16, 30];
  const directions = directionsOf(nodes, edges);
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  graph.setGraph({ rankdir: "LR", ranksep: RANK_GAP, nodesep: boxGap });
  const boxes = sizes.map(([width, height]) => ({ width, height }));
  boxes.forEach((box, i) => graph.setNode(i, box));
  const heaviest = Math.max(...edges.map(({ count }) => count));
  const links = edges.map(({ from, to, count }, i) => {
    const ends = [nodes.indexOf(from), nodes.indexOf(to)];
    const way = directions[i];
    return { ends: way < 0 ? ends.reverse() : ends, weight: count > heaviest / 2 ? 8 : 1, way };
  });
  // Where nothing else decides, dagre keeps the order in which it is given edges.
  const inOrder = links.filter(({ way }) => way).sort((a, b) => a.ends[0] - b.ends[0] || a.ends[1] - b.ends[1]);
  inOrder.forEach((link, i) => graph.setEdge(...link.ends, link, i));
  dagre.layout(graph);

  const rankAt = (x) => {
    const reach = Math.max(0, ...boxes.filter((box) => Math.abs(box.x - x) < 1).map(({ width }) => width / 2));
    return reach ? [x - reach, x + reach] : [];
  };
  const routes = links.map(({ ends, points, way }) => {
    const [first, last] = ends.map((index) => boxes[index]);
    const port = (box, side, drop) => [box.x + side * box.width / 2, box.y + drop * box.height];
    const [exit, entry] = [rankAt(first.x)[1], rankAt(last.x)[0]];
    // Edges within a rank share one road around it.
    if (!way) {
      const [start, end] = [port(first, 1, -0.25), port(last, -1, -0.25)];
      const [right, left, across] = [exit + lead, entry - 1.5 * lead, last.y - (last.height + boxGap) / 2];
      return roadThrough([start, [right, start[1]], [right, across], [left, across], [left, end[1]], end]);
    }
    const [start, end] = [port(first, 1, way < 0 ? 0.25 : 0), port(last, -1, way < 0 ? 0.25 : 0)];
    const passing = points.slice(1, -1).flatMap(({ x, y }) => rankAt(x).map((edge) => [edge, y]));
    const route = curveThrough([start, [exit + (way < 0 ? lead : 0), start[1]], ...passing,
                                [entry - (way < 0 ? 0 : lead), end[1]], end]);
    return way < 0 ? route.reverse() : route;
  });
  const ranks = [...new Set(boxes.map(({ x }) => Math.round(x)))].sort((a, b) => a - b).map(rankAt);
  return { boxes: boxes.map(({ x, y, width, height }) => ({ x: x - width / 2, y: y - height / 2, width, height })),
           routes, ranks };
}

const cornersOf = ({ boxes, routes }) =>
  [...boxes.flatMap(({ x, y, width, height }) => [[x, y], [x + width, y + height]]), ...routes.flat()];

function extentOf(points, axis) {
  const values = points.map((point) => point[axis]);
  return [Math.min(...values), Math.max(...values)];
}

// Starts a new row at each rank that would pass `width`. An edge that crosses goes round by the gutter between rows.
function wrapped(layout, width) {
  const gutter = 48;
  const rows = [];
  for (const [left, right] of layout.ranks) {
    if (!rows.length || right - rows[rows.length - 1].left > width - 2 * RANK_GAP) rows.push({ left });
    rows[rows.length - 1].right = right;
  }
  const rowAt = (x) => rows.filter((row, i) => !i || x > row.left - RANK_GAP / 2).length - 1;
  let bottom = 0;
  rows.forEach((row, i) => {
    const [top, end] = extentOf(cornersOf(layout).filter(([x]) => rowAt(x) === i), 1);
    Object.assign(row, { gutter: bottom - gutter / 2, drop: bottom - top });
    bottom += end - top + gutter;
  });
  const moved = ([x, y]) => [x - rows[rowAt(x)].left, y + rows[rowAt(x)].drop];
  const detour = (before, after) => {
    const [start, end] = [moved(before), moved(after)];
    const [above, below] = [rows[rowAt(before[0])], rows[rowAt(after[0])]];
    const [left, right] = [-RANK_GAP * 0.6, above.right - above.left + RANK_GAP * 0.6];
    return roadThrough([start, [right, start[1]], [right, below.gutter], [left, below.gutter], [left, end[1]], end]);
  };
  const isInGap = ([x]) => rows.some((row, i) => i && x > rows[i - 1].right + 1 && x < row.left - 1);
  const routes = layout.routes.map((route) => route.filter((point) => !isInGap(point)).flatMap((point, i, points) => {
    const step = i ? rowAt(point[0]) - rowAt(points[i - 1][0]) : 0;
    const way = step > 0 ? detour(points[i - 1], point) : step < 0 ? detour(point, points[i - 1]).reverse() : [];
    return [...way, moved(point)];
  }));
  const boxes = layout.boxes.map((box) => ({ ...box, x: moved([box.x, box.y])[0], y: moved([box.x, box.y])[1] }));
  return { boxes, routes };
}

const transposed = ({ boxes, routes }) => ({
  boxes: boxes.map(({ x, y, width, height }) => ({ x: y, y: x, width: height, height: width })),
  routes: routes.map((route) => route.map(([x, y]) => [y, x])),
});

// It grows to fill the width, unless it would then be taller than a screen.
function framed(layout, width) {
  const margin = 12;
  const [[left, right], [top, bottom]] = [0, 1].map((axis) => extentOf(cornersOf(layout), axis));
  const frame = [left - margin, top - margin, right - left + 2 * margin, bottom - top + 2 * margin];
  const scale = clamp(width / frame[2], 0.55, clamp(SCREEN_HEIGHT / frame[3], 0.85, 1.5));
  return { ...layout, frame, scale };
}

// For a view so many pixels wide. Gives the `boxes` of the nodes, the `routes` of the heaviest `edges`, the `frame`
// around them, and the `scale` to draw it at.
function arrange(nodes, cards, allEdges, width) {
  const edges = [...allEdges].sort((a, b) => b.count - a.count).slice(0, MOST_EDGES);
  const across = rankedLayout(nodes, cards.map((card) => [card.width, card.height]), edges);
  const down = transposed(rankedLayout(nodes, cards.map((card) => [card.height, card.width]), edges));
  const layouts = [across, wrapped(across, width / 0.8), down].map((layout) => framed(layout, width));
  const heightOf = ({ frame, scale }) => Math.max(frame[3] * scale, SCREEN_HEIGHT);
  const legible = layouts.filter(({ scale }) => scale >= LEGIBLE_SCALE).sort((a, b) => heightOf(a) - heightOf(b));
  // On a phone, a row would hold only one card.
  const best = width < 600 && legible.length < 3 && legible.includes(layouts[2]) ? layouts[2] : legible[0];
  return { ...best || layouts.sort((a, b) => b.scale - a.scale)[0], edges };
}

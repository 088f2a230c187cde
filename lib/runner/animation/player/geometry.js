// Points are [x, y], and a line is a list of them.
/* exported distance, between, pointAlong, curveThrough, roadThrough */

const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const between = (a, b, share) => [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share];

function pointAlong(points, share) {
  const lengths = points.slice(1).map((point, i) => distance(points[i], point));
  let left = share * lengths.reduce((sum, length) => sum + length);
  const index = lengths.findIndex((length) => (left -= length) < 0);
  return index < 0 ? points[points.length - 1] : between(points[index + 1], points[index], -left / lengths[index]);
}

function bezier(...controls) {
  return Array.from({ length: 17 }, (_, i) => {
    const [t, u] = [i / 16, 1 - i / 16];
    const weights = [u * u * u, 3 * u * u * t, 3 * u * t * t, t * t * t];
    return [0, 1].map((axis) => controls.reduce((sum, point, k) => sum + weights[k] * point[axis], 0));
  });
}

// Passes level through each point.
const curveThrough = (points) => points.slice(1).flatMap((end, i) => {
  const [start, middle] = [points[i], (points[i][0] + end[0]) / 2];
  return start[1] === end[1] ? [start, end] : bezier(start, [middle, start[1]], [middle, end[1]], end);
});

// Goes straight from point to point, and rounds the corners.
const roadThrough = (points) => points.flatMap((point, i) => {
  if (!i || i === points.length - 1) return [point];
  const toward = (other) => between(point, other, Math.min(0.5, 14 / (distance(point, other) || 1)));
  return bezier(toward(points[i - 1]), point, point, toward(points[i + 1]));
});

// A bay is the part of a station's card that shows one thing, with a caption under it.
//
// Each has a size, an element, and draw(time, put), which calls put(stay, x, y) for each stay that is to be seen in
// it. One that has stays also gives a spot(stay), for those who come and go while it does not show them.
/* global svg, setText, setAttribute, grouped, clamp */
/* exported dotBay, seatBay, tankBay */

const PITCH = 18;
const METER = 9;

function meter(attributes, isUpright) {
  const bar = svg("rect", { class: "filling", ...attributes });
  const element = svg("g", {}, svg("rect", { class: "vessel", ...attributes }), bar);
  const fill = (amount, capacity) => {
    const share = capacity > 0 ? clamp(amount / capacity, 0, 1) : 0;
    setAttribute(bar, isUpright ? "height" : "width", share * (isUpright ? attributes.height : attributes.width));
    if (isUpright) setAttribute(bar, "y", (1 - share) * attributes.height);
  };
  return { element, fill };
}

// Rows of dots, with the first at the right. Those that do not fit are counted.
function dotBay(lane, { fewest = 1, capacity = null }) {
  const [mostColumns, mostRows] = [8, 3];
  const hasSlots = capacity && capacity.peak <= mostColumns * mostRows && lane.count.peak <= capacity.peak;
  const most = Math.max(hasSlots ? capacity.peak : lane.count.peak, fewest);
  const rows = clamp(Math.ceil(most / mostColumns), 1, mostRows);
  const columns = Math.min(Math.ceil(most / rows), mostColumns);
  const [width, height, room] = [columns * PITCH + 6, rows * PITCH + 6, rows * columns];
  const spotAt = (i) => [width - 3 - (i % columns + 0.5) * PITCH, 3 + (Math.floor(i / columns) + 0.5) * PITCH];
  const rest = svg("text", { class: "rest", x: 6, y: spotAt(room - 1)[1] + 4 });
  const element = svg("g", {}, svg("rect", { class: "lane", width, height, rx: 12 }), rest);
  for (let i = 0; hasSlots && i < capacity.peak; i++)
    element.append(svg("circle", { class: "slot", r: 2, cx: spotAt(i)[0], cy: spotAt(i)[1] }));
  const fullness = capacity && !hasSlots && capacity.peak < Infinity &&
                   meter({ y: height + METER - 5, width, height: 5, rx: 2.5 }, false);
  if (fullness) element.append(fullness.element);

  const draw = (time, put) => {
    const count = lane.count.at(time);
    const front = lane.front(time, count > room ? room - 3 : room).filter((stay) => stay.customer);
    front.forEach((stay, i) => put(stay, ...spotAt(i)));
    const unseen = count - front.reduce((sum, stay) => sum + stay.count, 0);
    setText(rest, unseen ? `+${grouped(unseen)}` : "");
    if (fullness) fullness.fill(count, capacity.at(time));
  };
  const spot = (stay, time) => spotAt(stay.until > time ? room - 1 : 0);
  return { element, width, height: height + (fullness ? METER : 0), draw, spot };
}

// A seat for each unit of a resource, if they are few enough.
function seatBay(place) {
  const { holding, out, capacity, relieved } = place;
  const count = place.stays.reduce((most, stay) => Math.max(most, stay.unit + stay.count - 1), capacity.peak || 1);
  if (count > 30 || place.members > 1) return dotBay(holding, { fewest: 5, capacity });
  const pitch = count > 15 ? 22 : 28;
  const rows = count > 10 ? 3 : count > 4 ? 2 : 1;
  const columns = Math.ceil(count / rows);
  const spotOf = (unit) => [((unit - 1) % columns + 0.5) * pitch, (Math.floor((unit - 1) / columns) + 0.5) * pitch];
  const seats = Array.from({ length: count }, (_, i) =>
    svg("g", { transform: `translate(${spotOf(i + 1)})` },
        svg("circle", { r: pitch / 2 - 2 }), svg("path", { d: "M-2.5,-4v8M2.5,-4v8" })));

  const draw = (time, put) => {
    const states = [];
    const mark = (stay, state) => states.fill(state, stay.unit - 1, stay.unit - 1 + stay.count);
    states.length = count;
    for (const stay of out.front(time, count)) mark(stay, "out");
    let overtime = holding.count.at(time) - place.used.at(time);
    for (const stay of holding.front(time, count).sort((a, b) => a.since - b.since)) {
      for (let unit = stay.unit; unit < stay.unit + stay.count; unit++)
        states[unit - 1] = overtime-- > 0 ? "overtime" : "busy";
      for (let i = 0; i < stay.count; i++) put(stay, ...spotOf(stay.unit + i), i > 0);
    }
    let free = capacity.at(time) + relieved.at(time) - holding.count.at(time);
    seats.forEach((seat, i) => setAttribute(seat, "class", `seat ${states[i] || (free-- > 0 ? "free" : "off")}`));
  };
  return { element: svg("g", {}, ...seats), width: columns * pitch, height: rows * pitch, draw,
           spot: (stay) => spotOf(stay.unit) };
}

// One with no bound is drawn as full at its highest.
function tankBay({ amount, capacity }) {
  const [width, height] = [84, 64];
  const { element, fill } = meter({ width, height, rx: 6 }, true);
  const draw = (time) => fill(amount.at(time), capacity.peak < Infinity ? capacity.at(time) : amount.peak);
  return { element, width, height, draw };
}

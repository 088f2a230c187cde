// The card that stands for a node: a station with its bays, or a door by which customers come or go.
/* global svg, setText, grouped, brief, textWidth, clipped, dotBay, seatBay, tankBay */
/* exported cardOf, titleOf */

const titleOf = (place) => place.name + (place.members > 1 ? ` ×${grouped(place.members)}` : "");

// Such as "3 waiting", leaving out any that are 0.
const listed = (...counts) =>
  counts.filter(([count]) => count).map(([count, words]) => `${grouped(count)} ${words}`).join(", ");

// Its bays from left to right. Each has the role that it shows, and a function of time that gives its caption's lines.
function baysOf(place, recording) {
  const { capacity } = place;
  const count = (role, time) => place[role].count.at(time);
  const outOf = (time) => (capacity.peak < Infinity ? ` of ${brief(capacity.at(time))}` : "");
  const dots = (role, caption, options = {}) => ({ role, caption, ...dotBay(place[role], options) });
  const line = (role, words) => dots(role, (time) => [`${grouped(count(role, time))} ${words}`], { fewest: 3 });
  const ifUsed = (bay) => (place[bay.role].stays.length ? [bay] : []);
  const [putters, getters] = [ifUsed(line("putting", "waiting to put")), ifUsed(line("getting", "waiting to get"))];

  if (place.type === "line") {
    const where = place.line ? `at line ${place.line}` : "";
    return [dots("away", (time) => [`${grouped(count("away", time))} between stations`, where], { fewest: 3 })];
  }
  if (place.type === "level") {
    const caption = (time) => [brief(place.amount.at(time)) + (outOf(time) || " in stock")];
    return [...putters, { caption, ...tankBay(place) }, ...getters];
  }
  if (place.type === "channel") {
    const stored = (time) => [`${grouped(count("stored", time))}${outOf(time)} queued`];
    const taken = (time) => [`${grouped(count("taken", time))} taken`, `by ${clipped(place.taker, 20)}`];
    // A server that waits for work is no queue.
    const areCustomers = place.getting.stays.some((stay) => stay.kind.isCustomer);
    return [...putters, dots("stored", stored, { fewest: capacity.peak > 5 ? 5 : 1, capacity }),
            ...ifUsed(dots("taken", taken)), ...(areCustomers ? getters : [])];
  }
  const waiting = (time) =>
    [`${grouped(count("queued", time))} waiting`, listed([recording.total(place.gaveUp, time), "gave up"])];
  const working = (time) => {
    const [used, units, out] = [place.used.at(time), capacity.at(time), count("out", time)];
    return [units ? `${grouped(used)} of ${grouped(units)} busy` : out ? "unavailable" : "off shift",
            listed([count("holding", time) - used, "overtime"], [out, "out"])];
  };
  return [dots("queued", waiting, { fewest: 5 }), { role: "holding", caption: working, ...seatBay(place) }];
}

// The widest that its caption gets, as far as a sample of times shows.
function captionWidth({ caption }, { from, to }) {
  const longest = ["", ""];
  for (let i = 0; i <= 400; i++) {
    caption(from + (to - from) * i / 400).forEach((text, row) => {
      if (text.length > longest[row].length) longest[row] = text;
    });
  }
  return [textWidth(longest[0], "600 13px") + 4, textWidth(longest[1], "12px")];
}

function stationCard(place, recording) {
  const [padding, gap, top] = [14, 14, 38];
  const bays = baysOf(place, recording);
  const tallest = Math.max(...bays.map((bay) => bay.height));
  const title = clipped(titleOf(place), 32);
  let [right, hasTwoLines] = [padding - gap, place.type === "resource"];
  for (const bay of bays) {
    const widths = captionWidth(bay, recording);
    const room = Math.max(bay.width, ...widths);
    hasTwoLines = hasTwoLines || widths[1] > 0;
    Object.assign(bay, { x: right + gap, y: top + (tallest - bay.height) / 2 });
    bay.element.setAttribute("transform", `translate(${bay.x},${bay.y})`);
    bay.lines = ["count", "detail"].map((name, row) =>
      svg("text", { class: name, x: bay.x + 1, y: top + tallest + 19 + 16 * row }));
    right = bay.x + room;
  }
  const width = Math.max(right, padding + textWidth(title, "700 15px")) + padding;
  const height = top + tallest + (hasTwoLines ? 46 : 31);
  const element = svg("g", { class: `card ${place.type}`, role: "group", "aria-label": titleOf(place) },
                      svg("rect", { class: "face", width, height, rx: 10 }),
                      svg("text", { class: "name", x: padding, y: 25 }, title, svg("title", {}, titleOf(place))),
                      ...bays.flatMap((bay) => [bay.element, ...bay.lines]));
  return {
    element, width, height,
    draw(time, put) {
      for (const bay of bays) {
        bay.draw(time, (stay, x, y, isExtra) => put(stay, this.x + bay.x + x, this.y + bay.y + y, isExtra));
        bay.caption(time).forEach((text, row) => setText(bay.lines[row], text));
      }
    },
    spot(stay, time) {
      const bay = bays.find(({ role }) => role === stay.role);
      const [x, y] = bay ? bay.spot(stay, time) : [];
      return bay ? [this.x + bay.x + x, this.y + bay.y + y] : [this.x + width / 2, this.y + top + tallest / 2];
    },
  };
}

function doorCard(door, recording) {
  const [name, verb] = [clipped(door.name, 22), door.type === "entrance" ? " arrived" : ""];
  const width = 30 + Math.max(textWidth(name, "700 15px"), textWidth(grouped(door.passed.peak) + verb, "600 13px"));
  const height = 52;
  const count = svg("text", { class: "count", x: width / 2, y: 40 });
  const element = svg("g", { class: `card door ${door.type}`, role: "group", "aria-label": door.name },
                      svg("rect", { class: "face", width, height, rx: 18 }),
                      svg("text", { class: "name", x: width / 2, y: 22 }, name), count);
  return {
    element, width, height,
    draw: (time) => setText(count, grouped(recording.total(door.passed, time)) + verb),
    spot() {
      return [this.x + width / 2, this.y + height / 2];
    },
  };
}

// It has a size and an element. Once it is given its `x` and `y`, it can draw(time, put) and give a spot(stay, time).
const cardOf = (node, recording) => (node.passages ? doorCard : stationCard)(node, recording);

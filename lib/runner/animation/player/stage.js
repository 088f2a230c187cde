// Draws the cards, the flows between them, and the customers.
//
// In the model a customer moves in no time. Here the numbers and seats change at once, and its dot catches up.
/* global html, svg, setAttribute, grouped, countWhile, cardOf, arrange, titleOf, distance, between, pointAlong */
/* exported Stage, nameOf, TRIP_SECONDS */

const TRIP_SECONDS = 0.8;
const MOST_TRAVELLERS = 200;

const nameOf = ({ kind, number }) => `${kind.name} #${number}`;

function flowElement({ from, to, count, lost }, route, heaviest) {
  const width = 1.25 + 2.75 * count / heaviest;
  const tip = route[route.length - 1];
  const tail = route.filter((point) => distance(point, tip) > 3).pop() || route[0];
  const [length, angle] = [10, Math.atan2(tip[1] - tail[1], tip[0] - tail[0]) * 180 / Math.PI];
  const shaft = [...route.filter((point) => distance(point, tip) > length),
                 between(tip, tail, (length - 1) / distance(tip, tail))];
  return svg("g", { class: lost === count ? "flow lost" : "flow" },
             svg("path", { d: `M${shaft.map((point) => point.map((x) => x.toFixed(1))).join("L")}`,
                           "stroke-width": width }),
             svg("polygon", { points: `0,0 ${-length},${-length * 0.6} ${-length},${length * 0.6}`,
                              transform: `translate(${tip}) rotate(${angle})` }),
             svg("title", {}, `${titleOf(from)} to ${titleOf(to)}: ${grouped(count)} in all`));
}

class Stage {
  // `onPick` is given the customer who is clicked, or null.
  constructor(recording, flows, onPick) {
    this.flows = flows;
    this.cards = new Map(flows.nodes.map((node) => [node, cardOf(node, recording)]));
    [this.flowLayer, this.dotLayer, this.halo] = [svg("g"), svg("g"), svg("circle", { class: "halo", r: 12 })];
    this.view = svg("svg", { role: "group", "aria-label": "The stations" }, this.flowLayer,
                    ...[...this.cards.values()].map((card) => card.element), this.dotLayer, this.halo);
    this.element = html("div", { class: "stage" }, this.view);
    // What is drawn: {customer, point, style}.
    this.dots = [];
    // Where each stay's dot was last drawn at rest.
    this.points = new Map();
    this.view.addEventListener("click", (event) => onPick(this.customerNear(event)));
  }

  // A finger is wider than a dot.
  customerNear({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(this.view.getScreenCTM().inverse());
    const near = this.dots.filter(({ customer, point }) => customer.kind.isCustomer && distance(point, [x, y]) < 26);
    near.sort((a, b) => distance(a.point, [x, y]) - distance(b.point, [x, y]));
    return near.length ? near[0].customer : null;
  }

  fit(width) {
    const cards = [...this.cards.values()];
    const { boxes, edges, routes, frame, scale } = arrange(this.flows.nodes, cards, this.flows.edges, width);
    cards.forEach((card, i) => {
      [card.x, card.y] = [boxes[i].x, boxes[i].y];
      card.element.setAttribute("transform", `translate(${card.x},${card.y})`);
    });
    this.routes = new Map(edges.map((edge, i) => [edge, routes[i]]));
    this.flowLayer.replaceChildren(...edges.map((edge, i) => flowElement(edge, routes[i], edges[0].count)).reverse());
    this.view.setAttribute("viewBox", frame.join(" "));
    this.view.setAttribute("width", Math.floor(frame[2] * scale));
    this.view.setAttribute("height", Math.floor(frame[3] * scale));
    this.points.clear();
  }

  // The trips under way, by customer. A trip is hurried if the next would start before it ends.
  tripsAt(time, { since, speed, rested }) {
    const { trips } = this.flows;
    const travellers = new Map();
    const end = countWhile(trips, (trip) => trip.time <= time);
    for (const trip of trips.slice(Math.max(0, end - 4 * MOST_TRAVELLERS), end).reverse()) {
      if (trip.time <= since || travellers.size === MOST_TRAVELLERS) break;
      const duration = Math.min(TRIP_SECONDS * speed, trip.nextTime - trip.time);
      const progress = (time - trip.time) / duration + rested / TRIP_SECONDS;
      if (progress < 1) travellers.set(trip.customer, { trip, progress });
    }
    return travellers;
  }

  wayOf(trip, goal, time) {
    const spotOf = ({ node, stay }) => this.cards.get(node).spot(stay, time);
    const { stops } = trip;
    const way = [this.points.get(stops[0].stay) || spotOf(stops[0])];
    for (let i = 1; i < stops.length; i++)
      way.push(...this.routes.get(this.flows.edge(stops[i - 1].node, stops[i].node)) || []);
    return [...way, goal || spotOf(stops[stops.length - 1])];
  }

  // `motion` is null for a still. Otherwise trips after the time `since` are shown under way, as they would be at this
  // `speed` if the clock had `rested` for so many seconds.
  draw(time, motion, followed) {
    const travellers = motion ? this.tripsAt(time, motion) : new Map();
    const [goals, points] = [new Map(), new Map()];
    this.dots = [];
    const put = (stay, x, y, isExtra) => {
      const { customer } = stay;
      if (!customer) return;
      const { stops = [] } = customer;
      const stop = stops[countWhile(stops, (each) => each.time <= time) - 1];
      const isThere = !isExtra && stop && stop.stay === stay;
      if (isThere && travellers.has(customer)) return goals.set(customer, [x, y]);
      const point = motion && !isExtra && this.points.has(stay) ? between(this.points.get(stay), [x, y], 0.2) : [x, y];
      if (!isExtra) points.set(stay, point);
      this.dots.push({ customer, point, style: !isThere ? "also" : stay.resumes ? "preempted" : "" });
    };
    for (const card of this.cards.values()) card.draw(time, put);

    for (const [customer, { trip, progress }] of travellers) {
      const way = this.wayOf(trip, goals.get(customer), time);
      points.set(trip.stops[0].stay, way[0]);
      const point = pointAlong(way, progress * progress * (3 - 2 * progress));
      // It would hide a door's words.
      const isAtDoor = [trip.stops[0], trip.stops[trip.stops.length - 1]].some(({ node, stay }) => {
        const { x, y, width, height } = this.cards.get(node);
        return !stay && point[0] > x && point[0] < x + width && point[1] > y && point[1] < y + height;
      });
      if (!isAtDoor) this.dots.push({ customer, point, style: "" });
    }
    points.delete(undefined);
    this.points = points;
    this.paintDots(followed);
  }

  paintDots(followed) {
    const shapes = this.dotLayer.children;
    while (shapes.length < this.dots.length) this.dotLayer.append(svg("rect", { x: -7, y: -7, width: 14, height: 14 }));
    while (shapes.length > this.dots.length) this.dotLayer.lastChild.remove();
    const moveTo = (shape, [x, y]) => setAttribute(shape, "transform", `translate(${x.toFixed(1)},${y.toFixed(1)})`);
    this.dots.forEach(({ customer, point, style }, i) => {
      moveTo(shapes[i], point);
      setAttribute(shapes[i], "class", `dot ${style}`);
      setAttribute(shapes[i], "color", customer.colour || "#8a94a3");
      setAttribute(shapes[i], "rx", customer.kind.isItem ? 3 : 7);
      setAttribute(shapes[i], "data-name", nameOf(customer));
    });
    const dot = this.dots.find(({ customer, style }) => customer === followed && style !== "also");
    setAttribute(this.halo, "visibility", dot ? "visible" : "hidden");
    if (dot) moveTo(this.halo, dot.point);
  }
}

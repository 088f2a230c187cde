// Works out the trips that customers make, and so the flows between places.
//
// A customer may have several stays at once, but travels only to the newest, and back to an older when that ends.
/* global Series */
/* exported Flows */

// Where the customer is from each time on: {time, node, stay}. Several stops may share a time.
function stopsOf(customer, entrance, exits) {
  const stops = [{ time: customer.arrived, node: entrance }];
  const last = () => stops[stops.length - 1];
  const older = [];
  const goBackBefore = (time) => {
    for (let { stay } = last(); stay && stay.until < time; stay = last().stay) {
      while (older.length && older[older.length - 1].until <= stay.until) older.pop();
      if (!older.length) return;
      stops.push({ time: stay.until, node: older[older.length - 1].place, stay: older[older.length - 1] });
    }
  };
  for (const stay of customer.stays) {
    if (stay.role === "out" || (stay.outcome === "diverted" && !stay.resumes && stay.until === stay.since)) continue;
    goBackBefore(stay.since);
    const { time, stay: present } = last();
    const isBeside = present && time === stay.since && present.role === stay.role &&
                     (present.until > stay.since || stay.role === "holding" && present.place === stay.place);
    // Of the queues that it joins together, it goes to the one that will serve it.
    if (isBeside && present.outcome === "diverted" && stay.outcome === "done") stops.pop();
    else if (isBeside && (stay.role !== "holding" || present.place === stay.place)) {
      older.push(stay);
      continue;
    }
    older.push(stay);
    stops.push({ time: stay.since, node: stay.place, stay });
  }
  goBackBefore(customer.left);
  if (customer.left < Infinity) {
    const { stay } = last();
    const gaveUp = stay && stay.until === customer.left && ["gaveUp", "undone"].includes(stay.outcome);
    stops.push({ time: customer.left, node: gaveUp ? exits.gaveUp : exits.left });
  }
  return stops;
}

class Flows {
  constructor(recording) {
    const door = (type, name) => ({ type, name, passages: [] });
    const entrances = new Map(recording.kinds.map((kind) => [kind, door("entrance", kind.name)]));
    const exits = { left: door("exit", "Departed"), gaveUp: door("exit lost", "Gave up") };
    // By the node that they leave, and then the one that they reach.
    this.edgesFrom = new Map();
    // A trip is a customer's stops at one time, after the one that it comes from.
    this.trips = [];
    for (const customer of recording.customers) {
      customer.stops = stopsOf(customer, entrances.get(customer.kind), exits);
      this.addTrips(customer, recording.from);
    }
    this.trips.sort((a, b) => a.time - b.time);
    for (const { kind, since, count } of recording.crowdArrivals)
      if (since >= recording.from) entrances.get(kind).passages.push([since, count]);

    const doors = [...entrances.values(), ...Object.values(exits)].filter(({ passages }) => passages.length);
    for (const each of doors) each.passed = Series.summing(each.passages);
    this.nodes = [...doors.filter(({ type }) => type === "entrance"), ...recording.places,
                  ...doors.filter(({ type }) => type !== "entrance")];
    this.edges = [...this.edgesFrom.values()].flatMap((edges) => [...edges.values()]);
  }

  addTrips(customer, from) {
    let trip = null;
    customer.stops.forEach((stop, i, stops) => {
      if (stop.time < from) return;
      if (!stop.stay) stop.node.passages.push([stop.time, 1]);
      const origin = stops[i - 1];
      if (!origin || (!origin.stay && origin.time < from)) return;
      if (!trip || trip.time < stop.time) {
        if (trip) trip.nextTime = stop.time;
        this.trips.push(trip = { customer, time: stop.time, nextTime: Infinity, stops: [origin] });
      }
      trip.stops.push(stop);
      if (origin.node !== stop.node) this.addPassage(origin, stop.node);
    });
  }

  addPassage({ node: from, stay }, to) {
    if (!this.edgesFrom.has(from)) this.edgesFrom.set(from, new Map());
    if (!this.edge(from, to)) this.edgesFrom.get(from).set(to, { from, to, count: 0, lost: 0 });
    const edge = this.edge(from, to);
    edge.count++;
    if (stay && stay.outcome === "gaveUp") edge.lost++;
  }

  edge(from, to) {
    return this.edgesFrom.has(from) && this.edgesFrom.get(from).get(to);
  }
}

// Reads what encoding.cpp writes, and answers what is where at any time. journeys/stay.h explains the terms.
/* global Series, countWhile */
/* exported Recording */

const ROLES = ["away", "queued", "holding", "out", "putting", "getting", "stored", "taken"];

// A preempted job keeps its place ahead of those who asked later.
const isAhead = (a, b) => (a.priority === b.priority ? a.asked < b.asked : a.priority > b.priority);

// The stays of one role at one place.
class Lane {
  constructor(stays) {
    this.stays = stays.filter((stay) => stay.until > stay.since);
    let reach = -Infinity;
    this.reaches = this.stays.map((stay) => (reach = Math.max(reach, stay.until)));
    const changes = [];
    for (const { since, until, count } of this.stays) {
      changes.push([since, count]);
      if (until < Infinity) changes.push([until, -count]);
    }
    this.count = Series.summing(changes);
  }

  // Up to `most` of those that are there, from the head of the queue.
  front(time, most) {
    const front = [];
    for (let i = countWhile(this.reaches, (reach) => reach <= time); i < this.stays.length; i++) {
      const stay = this.stays[i];
      if (stay.since > time) break;
      if (stay.until <= time || (front.length === most && !isAhead(stay, front[most - 1]))) continue;
      front.splice(countWhile(front, (other) => !isAhead(stay, other)), 0, stay);
      if (front.length > most) front.pop();
    }
    return front;
  }
}

class Recording {
  constructor(data) {
    const { resolution } = data;
    let ticks = 0;
    this.instants = data.instants.map((gap) => {
      ticks += gap;
      return resolution < 0 ? ticks / Number(`1e${-resolution}`) : ticks * Number(`1e${resolution}`);
    });
    [this.from, this.to, this.warmup] = [data.from, data.to, data.warmup].map((index) => this.instants[index]);
    this.notes = data.notes;
    this.kinds = data.kinds.map((kind) => ({ ...kind, customers: new Map() }));
    this.places = data.places.map((place) => ({ ...place, stays: [] }));
    this.crowdArrivals = [];
    this.readStays(data);
    this.customers = this.kinds.filter((kind) => kind.isCustomer).flatMap((kind) => [...kind.customers.values()]);
    for (const place of this.places) this.measure(place);
  }

  readStays({ stays: numbers, manners }) {
    for (let i = 0, who = 0, since = 0; i < numbers.length; i += 7) {
      const [manner, toWho, toSince, length, unit, count, priority] = numbers.slice(i, i + 7);
      const { kind, place, role, outcome, resumes } = manners[manner];
      who += toWho;
      since += toSince;
      const stay = {
        kind: this.kinds[kind], place: this.places[place], role, outcome, resumes, unit, count, priority,
        since: this.instants[since], until: outcome === "open" ? Infinity : this.instants[since + length],
        asked: i, request: null, customer: who ? this.customerOf(this.kinds[kind], who) : null,
      };
      if (role !== "present") stay.place.stays.push(stay);
      if (stay.customer) this.addStay(stay.customer, stay);
      else if (role === "present") this.crowdArrivals.push(stay);
    }
  }

  customerOf(kind, number) {
    if (!kind.customers.has(number))
      kind.customers.set(number, { kind, number, stays: [], priority: 0, arrived: -Infinity, left: Infinity });
    return kind.customers.get(number);
  }

  addStay(customer, stay) {
    if (stay.role === "present") return Object.assign(customer, { arrived: stay.since, left: stay.until });
    if (stay.resumes || stay.outcome === "undone") {
      const isRequest = (each) => each.role === "queued" && each.place === stay.place && each.outcome === "done";
      let index = customer.stays.length - 1;
      while (index >= 0 && !isRequest(customer.stays[index])) index--;
      if (index >= 0) stay.request = customer.stays[index].request || customer.stays[index];
      if (stay.resumes) stay.asked = stay.request ? stay.request.asked : -1;
    }
    if (stay.priority) customer.priority = stay.priority;
    customer.stays.push(stay);
  }

  measure(place) {
    for (const role of ROLES) place[role] = new Lane(place.stays.filter((stay) => stay.role === role));
    ["capacity", "relieved", "amount"].forEach((name, column) => {
      const steps = [];
      for (let i = 0; i < place.changes.length; i += 4)
        steps.push([this.instants[place.changes[i]], place.changes[i + 1 + column]]);
      place[name] = new Series(steps);
    });
    place.used = Series.combining([place.holding.count, place.relieved, place.capacity],
                                  (held, relieved, capacity) => Math.min(held - relieved, capacity));

    const totals = { served: [], waited: [], gaveUp: [], preempted: [], passed: [] };
    const add = (name, stay, increase = 1) => totals[name].push([stay.until, increase]);
    for (const stay of place.stays) {
      const { role, outcome, request } = stay;
      if (outcome === "open") continue;
      const isCounted = request && request.until >= this.countsFrom(stay.until);
      if (outcome === "gaveUp") add("gaveUp", stay);
      if (outcome === "preempted") add("preempted", stay);
      if (role === "stored") add("passed", stay);
      if (role === "queued" && (stay.resumes ? isCounted : outcome === "done")) {
        add("waited", stay, stay.until - stay.since);
        if (!stay.resumes) add("served", stay);
      }
      if (outcome === "undone" && isCounted && !request.isUndone) {
        request.isUndone = true;
        add("served", stay, -1);
        add("waited", stay, request.since - request.until);
        add("gaveUp", stay);
      }
    }
    for (const [name, changes] of Object.entries(totals)) place[name] = Series.summing(changes);
  }

  // Like the run's statistics, counts start again when the warm-up ends.
  countsFrom(time) {
    return time >= this.warmup ? Math.max(this.from, this.warmup) : this.from;
  }

  total(series, time) {
    return series.at(time) - series.before(this.countsFrom(time));
  }

  mean(series, time) {
    return series.mean(this.countsFrom(time), time);
  }
}

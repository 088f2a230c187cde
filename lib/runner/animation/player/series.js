// A quantity that steps with time.
/* exported Series, countWhile */

// How many of the first items pass a test that none passes after one has failed.
function countWhile(items, test) {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

// It is 0 before its first step. Of several steps at one time, only the last counts.
class Series {
  // `steps` are [time, value], in order.
  constructor(steps) {
    Object.assign(this, { times: [], values: [], areas: [], peak: 0 });
    steps.forEach(([time, value], i) => {
      if (i + 1 < steps.length && steps[i + 1][0] === time) return;
      this.areas.push(this.areaTo(time, this.times.length - 1));
      this.times.push(time);
      this.values.push(value);
      this.peak = Math.max(this.peak, value);
    });
  }

  // `changes` are [time, increase], in any order.
  static summing(changes) {
    let sum = 0;
    return new Series(changes.sort((a, b) => a[0] - b[0]).map(([time, increase]) => [time, sum += increase]));
  }

  static combining(parts, combine) {
    const times = Float64Array.from(parts.flatMap((part) => part.times)).sort();
    return new Series(Array.from(times, (time) => [time, combine(...parts.map((part) => part.at(time)))]));
  }

  indexAt(time) {
    return countWhile(this.times, (each) => each <= time) - 1;
  }

  at(time) {
    return this.values[this.indexAt(time)] || 0;
  }

  before(time) {
    return this.values[countWhile(this.times, (each) => each < time) - 1] || 0;
  }

  areaTo(time, index = this.indexAt(time)) {
    return index < 0 ? 0 : this.areas[index] + this.values[index] * (time - this.times[index]);
  }

  mean(from, to) {
    const index = this.indexAt(to);
    return to > from && this.times[index] > from ? (this.areaTo(to, index) - this.areaTo(from)) / (to - from)
                                                 : this.values[index] || 0;
  }
}

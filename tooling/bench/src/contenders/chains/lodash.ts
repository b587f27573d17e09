import _ from "lodash";
import type { Chains } from "../../work/suites.ts";

export const works: Chains = {
  integers: ({ ints }) =>
    _.sum(
      _.map(
        _.filter(
          _.map(ints, (x) => x * 3),
          (x) => x % 2 === 0,
        ),
        (x) => x + 1,
      ),
    ),
  floats: ({ floats }) =>
    _.sum(
      _.map(
        _.filter(
          _.map(floats, (x) => x * 1.5),
          (x) => x > 0.5,
        ),
        (x) => x * x,
      ),
    ),
  records: ({ orders }) =>
    _.sum(
      _.map(
        _.filter(orders, (order) => order.isPaid),
        (order) => order.amount * order.quantity,
      ),
    ),
  range: ({ start, size }) =>
    _.sum(
      _.map(
        _.filter(
          _.map(_.range(start, start + size), (n) => n * 7),
          (x) => x % 3 === 0,
        ),
        (x) => x & 255,
      ),
    ),
  flatMap: ({ ints }) =>
    _.sum(
      _.filter(
        _.flatMap(ints, (x) => [x, x + 1]),
        (x) => x % 3 === 0,
      ),
    ),
  eachSlice: ({ ints }) => _.sum(_.map(_.chunk(ints, 5), (slice) => slice.reduce((a, b) => a ^ b, 0))),
  zip: ({ ints, otherInts }) => _.sum(_.zipWith(ints, otherInts, (a, b) => a ^ b)),
  withIndex: ({ ints }) => _.sum(_.map(ints, (x, i) => x * (i & 3))),
  uniq: ({ words }) => _.uniq(words),
  groupByString: ({ orders }) => _.groupBy(orders, (order) => order.city),
  groupByPair: ({ orders }) => _.groupBy(orders, (order) => `${order.city}|${order.year}`),
  tallyByString: ({ words }) => _.countBy(words),
  tallyByPair: ({ orders }) => _.countBy(orders, (order) => `${order.city}|${order.year}`),
  sortBy: ({ orders }) => _.sortBy(orders, (order) => order.amount),
  maxBy10: ({ orders }) =>
    _.take(
      _.orderBy(orders, (order) => order.amount, "desc"),
      10,
    ),
};

import _ from "lodash";
import { distance, luhn, NEIGHBOURS, type Point, pointsFor } from "../../work/records.ts";
import type { Programs } from "../../work/suites.ts";

export const works: Programs = {
  grades: ({ students }) =>
    _(students)
      .map((student) => _.mean(_.takeRight(_.sortBy(student.scores), 3)))
      .countBy((mean) => Math.floor(mean / 10))
      .value(),
  league: ({ matches }) =>
    _(matches)
      .flatMap((match) => [
        { team: match.home, points: pointsFor(match.homeGoals, match.awayGoals) },
        { team: match.away, points: pointsFor(match.awayGoals, match.homeGoals) },
      ])
      .groupBy((result) => result.team)
      .map((results, team) => ({ team, points: _.sumBy(results, (result) => result.points) }))
      .orderBy(["points", "team"], ["desc", "asc"])
      .take(5)
      .value(),
  recipes: ({ recipes, pantry }) =>
    _(recipes)
      .filter((recipe) => recipe.minutes <= 60)
      .filter((recipe) => _.every(recipe.ingredients, ({ name, grams }) => (pantry.get(name) ?? 0) >= grams))
      .sumBy((recipe) => _.sumBy(recipe.ingredients, ({ grams }) => grams)),
  routes: ({ routes }) =>
    _.maxBy(routes, ({ stops }) => _.sum(_.map(_.tail(stops), (stop, i) => distance(stops[i] as Point, stop))))?.id,
  visits: ({ visits }) =>
    _(visits)
      .filter((visit) => visit.status === 200)
      .groupBy((visit) => visit.user)
      .filter((own) => _.uniqBy(own, (visit) => visit.page).length >= 6)
      .size(),
  cards: ({ cards }) =>
    _.filter(cards, (digits) => _.sum(_.map(digits, (digit, place) => luhn(digit, place))) % 10 === 0).length,
  life: ({ board }) =>
    _.map(board, (row, y) =>
      _.map(row, (cell, x) => {
        const around = _.sumBy(NEIGHBOURS, (step) => board[y + step.y]?.[x + step.x] ?? 0);
        return around === 3 || (around === 2 && cell === 1) ? 1 : 0;
      }),
    ),
};

// Pipes for the outer chain, and data-first calls inside it, which cost less.
import * as R from "remeda";
import { distance, luhn, NEIGHBOURS, pointsFor } from "../../work/records.ts";
import type { Programs } from "../../work/suites.ts";

export const works: Programs = {
  grades: ({ students }) =>
    R.pipe(
      students,
      R.map(
        (student) =>
          R.sum(
            R.take(
              R.sort(student.scores, (a, b) => b - a),
              3,
            ),
          ) / 3,
      ),
      R.countBy((mean) => Math.floor(mean / 10)),
    ),
  league: ({ matches }) =>
    R.pipe(
      matches,
      R.flatMap((match) => [
        { team: match.home, points: pointsFor(match.homeGoals, match.awayGoals) },
        { team: match.away, points: pointsFor(match.awayGoals, match.homeGoals) },
      ]),
      R.groupBy((result) => result.team),
      R.entries(),
      R.map(([team, results]) => ({ team, points: R.sumBy(results, (result) => result.points) })),
      R.sortBy([(row) => row.points, "desc"], (row) => row.team),
      R.take(5),
    ),
  recipes: ({ recipes, pantry }) =>
    R.pipe(
      recipes,
      R.filter((recipe) => recipe.minutes <= 60),
      R.filter((recipe) => recipe.ingredients.every(({ name, grams }) => (pantry.get(name) ?? 0) >= grams)),
      R.sumBy((recipe) => R.sumBy(recipe.ingredients, ({ grams }) => grams)),
    ),
  // `firstBy` would work out a route's length at every comparison.
  routes: ({ routes }) =>
    R.pipe(
      routes,
      R.map(({ id, stops }) => ({ id, length: R.sum(R.zipWith(stops, R.drop(stops, 1), (a, b) => distance(a, b))) })),
      R.firstBy([(route) => route.length, "desc"]),
    )?.id,
  visits: ({ visits }) =>
    R.pipe(
      visits,
      R.filter((visit) => visit.status === 200),
      R.groupBy((visit) => visit.user),
      R.values(),
      R.filter((own) => R.uniqueBy(own, (visit) => visit.page).length >= 6),
    ).length,
  cards: ({ cards }) =>
    R.filter(cards, (digits) => R.sumBy(digits, (digit, place) => luhn(digit, place)) % 10 === 0).length,
  life: ({ board }) =>
    R.map(board, (row, y) =>
      R.map(row, (cell, x) => {
        const around = R.sumBy(NEIGHBOURS, (step) => board[y + step.y]?.[x + step.x] ?? 0);
        return around === 3 || (around === 2 && cell === 1) ? 1 : 0;
      }),
    ),
};

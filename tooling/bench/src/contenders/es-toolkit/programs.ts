// es-toolkit's main entry leaves `map`, `filter` and `every` to the array.
import * as E from "es-toolkit";
import { distance, luhn, NEIGHBOURS, type Point, pointsFor } from "../../work/records.ts";
import type { Programs } from "../../work/suites.ts";

export const works: Programs = {
  grades: ({ students }) =>
    E.countBy(
      students.map((student) =>
        E.mean(
          E.take(
            student.scores.toSorted((a, b) => b - a),
            3,
          ),
        ),
      ),
      (mean) => Math.floor(mean / 10),
    ),
  league({ matches }) {
    const results = E.flatMap(matches, (match) => [
      { team: match.home, points: pointsFor(match.homeGoals, match.awayGoals) },
      { team: match.away, points: pointsFor(match.awayGoals, match.homeGoals) },
    ]);
    const table = Object.entries(E.groupBy(results, (result) => result.team)).map(([team, own]) => ({
      team,
      points: E.sumBy(own, (result) => result.points),
    }));
    return E.take(E.orderBy(table, ["points", "team"], ["desc", "asc"]), 5);
  },
  recipes: ({ recipes, pantry }) =>
    E.sumBy(
      recipes
        .filter((recipe) => recipe.minutes <= 60)
        .filter((recipe) => recipe.ingredients.every(({ name, grams }) => (pantry.get(name) ?? 0) >= grams)),
      (recipe) => E.sumBy(recipe.ingredients, ({ grams }) => grams),
    ),
  routes: ({ routes }) =>
    E.maxBy(routes, ({ stops }) => E.sumBy(E.tail(stops), (stop, i) => distance(stops[i] as Point, stop)))?.id,
  visits({ visits }) {
    const byUser = E.groupBy(
      visits.filter((visit) => visit.status === 200),
      (visit) => visit.user,
    );
    return Object.values(byUser).filter((own) => E.uniqBy(own, (visit) => visit.page).length >= 6).length;
  },
  cards: ({ cards }) =>
    cards.filter((digits) => E.sumBy(digits, (digit, place) => luhn(digit, place)) % 10 === 0).length,
  life: ({ board }) =>
    board.map((row, y) =>
      row.map((cell, x) => {
        const around = E.sumBy(NEIGHBOURS, (step) => board[y + step.y]?.[x + step.x] ?? 0);
        return around === 3 || (around === 2 && cell === 1) ? 1 : 0;
      }),
    ),
};

import { from, times } from "@blockwise/enumerator";
import { distance, luhn, NEIGHBOURS, pointsFor } from "../../work/records.ts";
import type { Programs } from "../../work/suites.ts";

export const works: Programs = {
  grades: ({ students }) =>
    from(students)
      .map((student) => from(student.scores).max(3).sum() / 3)
      .tallyBy((mean) => Math.floor(mean / 10)),
  league: ({ matches }) =>
    from(matches)
      .flatMap((match) => [
        { team: match.home, points: pointsFor(match.homeGoals, match.awayGoals) },
        { team: match.away, points: pointsFor(match.awayGoals, match.homeGoals) },
      ])
      .groupBy((result) => result.team)
      .map(([team, results]) => ({ team, points: from(results).sum((result) => result.points) }))
      .sortBy((row) => [-row.points, row.team])
      .first(5),
  recipes: ({ recipes, pantry }) =>
    from(recipes)
      .select((recipe) => recipe.minutes <= 60)
      .select((recipe) => from(recipe.ingredients).all(({ name, grams }) => (pantry.get(name) ?? 0) >= grams))
      .sum((recipe) => from(recipe.ingredients).sum(({ grams }) => grams)),
  routes: ({ routes }) =>
    from(routes).maxBy((route) =>
      from(route.stops)
        .eachCons(2)
        .sum(([a, b]) => distance(a, b)),
    )?.id,
  visits: ({ visits }) =>
    from(visits)
      .select((visit) => visit.status === 200)
      .groupBy((visit) => visit.user)
      .count(
        ([, own]) =>
          from(own)
            .map((visit) => visit.page)
            .uniq().length >= 6,
      ),
  cards: ({ cards }) =>
    from(cards).count(
      (digits) =>
        from(digits)
          .map()
          .withIndex((digit, place) => luhn(digit, place))
          .sum() %
          10 ===
        0,
    ),
  life: ({ board }) =>
    times(board.length).map((y) =>
      times(board.length).map((x) => {
        const around = from(NEIGHBOURS).count((step) => board[y + step.y]?.[x + step.x] === 1);
        return around === 3 || (around === 2 && board[y]?.[x] === 1) ? 1 : 0;
      }),
    ),
};

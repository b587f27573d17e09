import Lazy from "lazy.js";
import { distance, luhn, NEIGHBOURS, type Point, pointsFor } from "../../work/records.ts";
import type { Programs } from "../../work/suites.ts";

// What the published types leave out or get wrong.
type Groups<T> = { map<U>(block: (group: T[], key: string) => U): LazyJS.Sequence<U> };
type Legs = LazyJS.Sequence<[Point, Point]>;

const groupBy = <T>(values: LazyJS.Sequence<T>, keyOf: (value: T) => string): Groups<T> =>
  values.groupBy(keyOf) as unknown as Groups<T>;

export const works: Programs = {
  grades: ({ students }) =>
    Lazy(students)
      .map((student) => Lazy(student.scores).sort().last(3).sum() / 3)
      .countBy((mean) => String(Math.floor(mean / 10)))
      .toObject(),
  league: ({ matches }) =>
    groupBy(
      Lazy(matches)
        .map((match) => [
          { team: match.home, points: pointsFor(match.homeGoals, match.awayGoals) },
          { team: match.away, points: pointsFor(match.awayGoals, match.homeGoals) },
        ])
        .flatten(),
      (result) => result.team,
    )
      .map((results, team) => ({ team, points: Lazy(results).sum((result) => result.points) }))
      .sort((a, b) => b.points - a.points || (a.team < b.team ? -1 : 1))
      .first(5)
      .toArray(),
  recipes: ({ recipes, pantry }) =>
    Lazy(recipes)
      .filter((recipe) => recipe.minutes <= 60)
      .filter((recipe) => Lazy(recipe.ingredients).every(({ name, grams }) => (pantry.get(name) ?? 0) >= grams))
      .sum((recipe) => Lazy(recipe.ingredients).sum(({ grams }) => grams)),
  routes: ({ routes }) =>
    Lazy(routes).max(({ stops }) => (Lazy(stops).consecutive(2) as unknown as Legs).sum(([a, b]) => distance(a, b))).id,
  visits: ({ visits }) =>
    groupBy(
      Lazy(visits).filter((visit) => visit.status === 200),
      (visit) => visit.user,
    )
      .map((own) =>
        Lazy(own)
          .map((visit) => visit.page)
          .uniq()
          .size(),
      )
      .filter((pages) => pages >= 6)
      .size(),
  cards: ({ cards }) =>
    Lazy(cards)
      .filter(
        (digits) =>
          Lazy(digits)
            .map((digit, place?: number) => luhn(digit, place as number))
            .sum() %
            10 ===
          0,
      )
      .size(),
  life: ({ board }) =>
    Lazy.range(board.length)
      .map((y) =>
        Lazy.range(board.length)
          .map((x) => {
            const around = Lazy(NEIGHBOURS).sum((step) => board[y + step.y]?.[x + step.x] ?? 0);
            return around === 3 || (around === 2 && board[y]?.[x] === 1) ? 1 : 0;
          })
          .toArray(),
      )
      .toArray(),
};

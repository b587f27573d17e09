// Array methods where one fits, and a loop where none does.
import { distance, luhn, NEIGHBOURS, type Point, pointsFor } from "../../work/records.ts";
import type { Programs } from "../../work/suites.ts";

export const works: Programs = {
  grades({ students }) {
    const means = students.map(
      (student) =>
        student.scores
          .toSorted((a, b) => b - a)
          .slice(0, 3)
          .reduce((sum, score) => sum + score, 0) / 3,
    );
    const bands = new Map<number, number>();
    for (const mean of means) {
      const band = Math.floor(mean / 10);
      bands.set(band, (bands.get(band) ?? 0) + 1);
    }
    return bands;
  },
  league({ matches }) {
    const totals = new Map<string, number>();
    for (const match of matches) {
      totals.set(match.home, (totals.get(match.home) ?? 0) + pointsFor(match.homeGoals, match.awayGoals));
      totals.set(match.away, (totals.get(match.away) ?? 0) + pointsFor(match.awayGoals, match.homeGoals));
    }
    return [...totals]
      .map(([team, points]) => ({ team, points }))
      .sort((a, b) => b.points - a.points || (a.team < b.team ? -1 : 1))
      .slice(0, 5);
  },
  recipes: ({ recipes, pantry }) =>
    recipes
      .filter((recipe) => recipe.minutes <= 60)
      .filter((recipe) => recipe.ingredients.every(({ name, grams }) => (pantry.get(name) ?? 0) >= grams))
      .reduce((total, recipe) => total + recipe.ingredients.reduce((sum, { grams }) => sum + grams, 0), 0),
  routes: ({ routes }) =>
    routes
      .map(({ id, stops }) => ({
        id,
        length: stops.slice(1).reduce((sum, stop, i) => sum + distance(stops[i] as Point, stop), 0),
      }))
      .reduce((longest, route) => (route.length > longest.length ? route : longest)).id,
  visits({ visits }) {
    const byUser = new Map<string, typeof visits>();
    for (const visit of visits.filter(({ status }) => status === 200)) {
      const own = byUser.get(visit.user);
      if (own) own.push(visit);
      else byUser.set(visit.user, [visit]);
    }
    return [...byUser.values()].filter((own) => new Set(own.map((visit) => visit.page)).size >= 6).length;
  },
  cards: ({ cards }) =>
    cards.filter((digits) => digits.reduce((sum, digit, place) => sum + luhn(digit, place), 0) % 10 === 0).length,
  life: ({ board }) =>
    board.map((row, y) =>
      row.map((cell, x) => {
        const around = NEIGHBOURS.reduce((sum, step) => sum + (board[y + step.y]?.[x + step.x] ?? 0), 0);
        return around === 3 || (around === 2 && cell === 1) ? 1 : 0;
      }),
    ),
};

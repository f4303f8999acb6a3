// The messages about the game.

import { grouped } from "./number.js";
import { rayBetween } from "./square.js";

/** @typedef {import("./game.js").Game} Game */
/** @typedef {import("./square.js").Square} Square */

/** @type {(square: Square) => string} */
export const nameOf = ({ column, row }) => `column ${grouped(column)}, row ${grouped(row)}`;

/** @type {(from: Square, to: Square) => string} Describes a legal move. */
function describe(from, to) {
  const { direction, length } = /** @type {import("./square.js").Ray} */ (rayBetween(from, to));
  return `${nameOf(to)}: ${grouped(length)} square${length > 1n ? "s" : ""} ${direction.heading}`;
}

/** @type {(game: Game) => string} Describes the last round, and says whose move it is. */
export function report({ queen, lastRound, winner }) {
  if (!queen) return "Put the queen on the marked square, or on any other. You move first.";
  const moves = lastRound
    ? `You moved to ${nameOf(lastRound.move)}.` +
      (lastRound.reply ? ` The page moved to ${describe(lastRound.move, lastRound.reply)}.` : "")
    : `The queen stands in ${nameOf(queen)}.`;
  if (winner === "visitor") return `${moves} The page has no move. You win!`;
  return `${moves} ${winner ? "You have no move. The page wins." : "Your move."}`;
}

/** @type {(game: Game) => string} */
export function advice(game) {
  const { queen, hint } = game;
  if (game.winner) return report(game);
  if (!queen) return "You can win from every square except those of the greedy queens.";
  if (hint)
    return `Move to ${describe(queen, hint)} from ${nameOf(queen)}. Then the page cannot win.`;
  return `No move wins, because ${nameOf(queen)} is the square of a greedy queen. Undo, or continue.`;
}

/** @type {(game: Game, to: Square) => string} Explains why the queen cannot go to a square. */
export function rejection(game, to) {
  if (game.winner) return `${report(game)} Now the game is over. Undo, or start a new game.`;
  return `The queen cannot go to ${nameOf(to)}: ${game.objection(to)}.`;
}

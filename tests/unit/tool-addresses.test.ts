import { expect, test } from "vitest";
import { recipesFor } from "../../app/(console)/_shared/tools/recipes.ts";

const recipes = recipesFor("https://retainer.example.org");

test.each([
  ["otree", "https://lab.example", "https://lab.example/retainer?seatId={seatId}"],
  ["otree", " lab.example/ ", "lab.example/retainer?seatId={seatId}"],
  ["otree", "http://localhost:8000/demo#top", "http://localhost:8000/retainer?seatId={seatId}"],
  ["otree", "https://lab.example/room/retainer?participant_label=a", "https://lab.example/retainer?seatId={seatId}"],
  ["otree", "https://lab.example/static/retainer.html?label={seat}", "https://lab.example/retainer?seatId={seatId}"],
  ["otree", "https://lab.example/retainer/pilot_2", "https://lab.example/retainer/pilot_2?seatId={seatId}"],
  ["otree", "https://lab.example/retainer/{condition}", "https://lab.example/retainer/{condition}?seatId={seatId}"],
  ["empirica", "https://lab.example/?participantKey=17&a=b", "https://lab.example/?a=b&participantKey={seatId}"],
  ["pavlovia", "https://lab.example/me/stroop/#x", "https://lab.example/me/stroop/?participant={workerId}#x"],
])("for %s, the address %j becomes %s, and then stays as it is", (tool, typed, url) => {
  expect(recipes[tool].urlFor(typed)).toBe(url);
  expect(recipes[tool].urlFor(url)).toBe(url);
});

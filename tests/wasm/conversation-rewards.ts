import { ask } from "./recorder";

const tiles = { g: { labels: ["goal"] }, h: { labels: ["hole"], trap: true }, a: { labels: ["other"] } };
ask("solve", JSON.stringify({ spec: "F goal & G !hole", world: { type: "grid", map: ["ah.", "S.g"], tiles } }));
ask("rewardLabels", {});
for (const goal of [10, -10]) {
  for (const method of ["rewardChance", "rewardPolicy"]) ask(method, { labels: { goal, hole: -10 }, discount: 0.9 });
}

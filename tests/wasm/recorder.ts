import { core } from "./load";

/** Every kind of request, about every kind of world, and what the core replied. Its type is `Messages`. */
export const messages = { requests: {}, values: {}, failures: [], rounds: [], shots: [], formats: [] };

function record(lists, method, message) {
  lists[method] ??= [];
  lists[method].push(message);
}

export function ask(method, request) {
  const reply = core(method, request, ({ round, shots = [] }) => {
    messages.shots.push(...shots);
    if (!round) return;
    const { numbers: _, ...rest } = round;
    messages.rounds.push(rest);
  });
  if (!["read", "solve", "learn", "log", "open"].includes(method)) record(messages.requests, method, request);
  if (reply.failure) messages.failures.push(reply.failure);
  else record(messages.values, method, reply.value);
  return reply.value;
}

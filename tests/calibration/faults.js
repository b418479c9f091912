// Faults to put into the core on purpose: each is a file, a text in it, and what replaces that.
export const faults = {
  "the policy's upper bound trusts the components that it believes in": [
    "learn/policy_bounds.cpp",
    "confinement(optimum.proved_components())",
    "confinement(believed_components(policy))",
  ],
  "the policy's lower bound charges outside proved components": [
    "learn/policy_bounds.cpp",
    "confinement(optimum.possible_components())",
    "confinement(optimum.proved_components())",
  ],
  "the optimum may settle in proved components only": [
    "learn/optimum_bounds.cpp",
    "if (!possible_.contains(state) || state == model_.unseen())",
    "if (!proven_.contains(state))",
  ],
  "the optimum pays for steps after a finished task": [
    "learn/optimum_bounds.cpp",
    "is_finished(state) ? 0 : weight(state)",
    "weight(state)",
  ],
  "the optimum's costs are weighted by the upper bound on the chance": [
    "learn/optimum_bounds.cpp",
    "starts_sure_ ? 1 : least_chance_.values[state]",
    "starts_sure_ ? 1 : most_chance_.values[state]",
  ],
  "the least gain is bounded from the wrong side": [
    "learn/optimum_bounds.cpp",
    "component, Aim::minimise, tolerance",
    "component, Aim::maximise, tolerance",
  ],
  "a support counts as known after a quarter of the draws": [
    "learn/confidence.cpp",
    "std::ceil(log_odds_ / -portable_log1p(-beta))",
    "std::ceil(log_odds_ / -portable_log1p(-beta) / 4)",
  ],
  "intervals are half as wide": [
    "learn/confidence.cpp",
    "portable_log(2 * std::sqrt(samples))) / samples;",
    "portable_log(2 * std::sqrt(samples))) / samples / 4;",
  ],
  "evaluation believes the policy's components": [
    "plan/evaluation.cpp",
    "arrived_states(chain, automaton, components);",
    "arrived_states(chain, automaton, believed_components(policy));",
  ],
};

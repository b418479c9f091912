// Faults to put into the core on purpose: each is a file, a text in it, and what replaces that.
export const faults = {
  "the policy's upper bound trusts the components that it believes in": [
    "learn/certified/proof/proof.cpp",
    "mec_map(product, proved), Bound::upper",
    "believed_mecs(proof.policy), Bound::upper",
  ],
  "the policy's lower bound charges outside proved components": [
    "learn/certified/proof/proof.cpp",
    "mec_map(product, possible), Bound::lower",
    "mec_map(product, proved), Bound::lower",
  ],
  "the optimum may settle in proved components only": [
    "learn/certified/proof/proof.cpp",
    "bound_optimal_value(product, model, possible,",
    "bound_optimal_value(product, model, proved,",
  ],
  "the optimum pays for steps after a finished task": [
    "learn/certified/proof/optimal_value.cpp",
    "product.finished[state] ? 0 : weight(state)",
    "weight(state)",
  ],
  "the optimum's costs are weighted by the upper bound on the chance": [
    "learn/certified/proof/optimal_value.cpp",
    "1 : probability.lower.values[state]",
    "1 : probability.upper.values[state]",
  ],
  "the least gain is bounded from the wrong side": [
    "learn/certified/proof/optimal_value.cpp",
    ".component = component, .bound = Bound::lower",
    ".component = component, .bound = Bound::upper",
  ],
  "a support counts as known after a quarter of the draws": [
    "learn/certified/proof/confidence.cpp",
    "std::ceil(log_odds_ / -portable_log1p(-beta))",
    "std::ceil(log_odds_ / -portable_log1p(-beta) / 4)",
  ],
  "intervals are half as wide": [
    "learn/confidence_sequence.cpp",
    "portable_log(2 * std::sqrt(samples))) / samples;",
    "portable_log(2 * std::sqrt(samples))) / samples / 4;",
  ],
  "evaluation believes the policy's components": [
    "plan/evaluation.cpp",
    "arrived_states(chain, automaton, components);",
    "arrived_states(chain, automaton, believed_mecs(policy));",
  ],
};

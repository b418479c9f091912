#include "formats/scenario/settings.hpp"

#include <algorithm>

#include "formats/scenario/parameters_reader.hpp"
#include "formats/scenario/world_readers.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

constexpr NumberRange positive_share{0, 1, true};
constexpr NumberRange positive_cost{0, limit::cost, true};

template <class Choice, std::size_t Count>
Choice read_choice(const Field& value, const std::array<std::string_view, Count>& names, const std::string& what,
                   const std::string& all) {
  const auto* const found = std::find(names.begin(), names.end(), value.text());
  if (found != names.end()) return static_cast<Choice>(found - names.begin());
  value.fail("There is no " + what + " " + in_quotes(value.text()) + ". The " + all +
             " are: " + join({names.begin(), names.end()}, ", ") + ".");
}

double read_epsilon_value(const Field& value) {
  if (!value.is_text()) return value.number(positive_cost);
  if (value.text() != "none") value.fail("This must be a number or 'none', not " + in_quotes(value.text()) + ".");
  return infinity;
}

Index read_horizon(const Field& value) {
  const std::uint64_t steps = value.whole_number(0, limit::samples);
  if (steps > limit::horizon)
    throw LimitError({"The horizon may be at most " + format_count(limit::horizon) + " steps.", value.place()});
  return static_cast<Index>(steps);
}

}  // namespace

const std::vector<Setting>& settings() {
  using Home = Setting::Home;
  static const std::vector<Setting> all = {
      {"spec", Home::top_level, "LTL", "the task, in place of the file's",
       [](const Field& value, Scenario& scenario) {
         scenario.spec = value.text();
         scenario.automaton.reset();
       }},
      {"cost", Home::command_line_only, "NAME",
       "the PRISM model's reward structure that gives costs (each step costs 1)",
       [](const Field& value, Scenario& scenario) { read_cost(value, parameters_of(scenario, value.place())); }},
      {"lambda", Home::top_level, "X", "the weight of the cost per step against the cost to get there (1)",
       [](const Field& value, Scenario& scenario) { scenario.planning.lambda = value.number(cost_range); }},
      {"gain_slack", Home::top_level, "X", "the cost per step that laps may add (1% of the least)",
       [](const Field& value, Scenario& scenario) { scenario.planning.gain_slack = value.number(cost_range); }},
      {"pace", Home::top_level, "NAME", "laps (the default), or paper: its eta-greedy policy",
       [](const Field& value, Scenario& scenario) {
         if (value.text() != "laps" && value.text() != "paper")
           value.fail("The pace is 'laps' or 'paper', not " + in_quotes(value.text()) + ".");
         scenario.planning.papers_pace = value.text() == "paper";
       }},
      {"risk", Home::top_level, "X", "the chance of success that may be given up to save cost (0)",
       [](const Field& value, Scenario& scenario) { scenario.planning.risk = value.number(probability_range); }},
      {"horizon", Home::command_line_only, "H", "also give the chance of being on track after H steps",
       [](const Field& value, Scenario& scenario) { scenario.planning.horizon = read_horizon(value); }},
      {"method", Home::learning, "NAME", "certified (the default), paper, lcrl or lcrl-shaped",
       [](const Field& value, Scenario& scenario) {
         scenario.learning.method = read_choice<Method>(value, method_names, "method", "methods");
       }},
      {"access", Home::learning, "NAME", "any-state (the default), or episodes: only reset and step",
       [](const Field& value, Scenario& scenario) {
         scenario.learning.access = read_choice<Access>(value, access_names, "access", "choices");
       }},
      {"known", Home::learning, "NAME",
       "beta (the default); graph: the possible successors; rules: also which are alike",
       [](const Field& value, Scenario& scenario) {
         scenario.learning.known = read_choice<Known>(value, known_names, "knowledge", "choices");
       }},
      {"samples", Home::learning, "N", "the most samples to draw in all",
       [](const Field& value, Scenario& scenario) {
         scenario.learning.samples = value.whole_number(0, limit::samples);
       }},
      {"samples_per_pair", Home::learning, "N", "the most samples to draw of each state and action",
       [](const Field& value, Scenario& scenario) {
         scenario.learning.samples_per_pair = value.whole_number(1, limit::samples);
       }},
      {"seed", Home::learning, "S", "the simulator's seed (1)",
       [](const Field& value, Scenario& scenario) { scenario.learning.seed = value.whole_number(0, limit::samples); }},
      {"epsilon_probability", Home::learning, "X", "the chance of success that may be missed (0.1)",
       [](const Field& value, Scenario& scenario) {
         scenario.learning.epsilon_probability = value.number({1e-12, 1});
       }},
      {"epsilon_value", Home::learning, "X", "the value that may be overpaid (3), or none to certify the chance alone",
       [](const Field& value, Scenario& scenario) { scenario.learning.epsilon_value = read_epsilon_value(value); }},
      {"delta", Home::learning, "X", "the chance that the samples mislead (0.1)",
       [](const Field& value, Scenario& scenario) {
         scenario.learning.delta = value.number({1e-100, 1});
       }},
      {"beta", Home::learning, "X", "no transition is rarer than this (the world's rarest, if the samples are its own)",
       [](const Field& value, Scenario& scenario) { scenario.learning.beta = value.number(positive_share); }},
      {"value_bound", Home::learning, "X", "the paper's bound on the value, V-bar (estimated from the samples)",
       [](const Field& value, Scenario& scenario) { scenario.learning.value_bound = value.number(positive_cost); }},
      {"discount", Home::learning, "X", "lcrl: the discount (0.99; for the mountain car 0.95)",
       [](const Field& value, Scenario& scenario) {
         scenario.learning.q_learning.discount = value.number(probability_range);
       }},
      {"learning_rate", Home::learning, "X", "lcrl: the learning rate (0.95; 0.9)",
       [](const Field& value, Scenario& scenario) {
         scenario.learning.q_learning.learning_rate = value.number(positive_share);
       }},
      {"episode_steps", Home::learning, "N", "lcrl: the most steps in an episode (100; 200)",
       [](const Field& value, Scenario& scenario) {
         scenario.learning.q_learning.episode_steps = static_cast<Index>(value.whole_number(1, limit::horizon));
       }},
      {"shaped_cost", Home::learning, "X", "lcrl-shaped: the cost, in place of 1, of a step that makes progress (0.1)",
       [](const Field& value, Scenario& scenario) {
         scenario.learning.q_learning.shaped_cost = value.number(probability_range);
       }},
  };
  return all;
}

WorldParameters& parameters_of(Scenario& scenario, const Place& asking) {
  if (scenario.world->takes_parameters()) return scenario.parameters;
  throw InputError({"This applies to PRISM models only.", asking});
}

}  // namespace lcp

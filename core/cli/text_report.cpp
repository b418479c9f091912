#include "cli/text_report.hpp"

#include "cli/policy_text.hpp"
#include "ltl/english.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

std::string figures(const Scenario& scenario, const Answer& answer) {
  const Score& best = answer.plan.optimum;
  const Evaluation& evaluation = answer.evaluation();
  const auto row = [](const std::string& name, const std::string& optimum, const std::string& policy) {
    return padded(name, 32) + padded(optimum, 15) + policy + "\n";
  };
  // Rounding must not turn "almost sure" into "sure".
  const auto chance = [](double value) {
    return value < 1 && format_number(value) == "1" ? "1 - " + format_number(1 - value, 2) : format_number(value);
  };
  const auto cost_row = [&](const std::string& name, double Costs::*figure) {
    const auto shown = [&](const Score& score) {
      return score.costs ? format_number((*score.costs).*figure) : "undefined";
    };
    return row(name, shown(best), shown(evaluation.score));
  };
  std::string text = row("", answer.automaton.is_good_for_mdps ? "best possible" : "best found",
                         answer.learning              ? "learned policy"
                         : !answer.adopted            ? "this policy"
                         : answer.adopted->is_dearest ? "dearest policy"
                                                      : "saved policy") +
                     row("Chance of success (p)", chance(best.probability), chance(evaluation.score.probability)) +
                     cost_row("Cost to get there (J)", &Costs::transient_cost) +
                     cost_row("Cost per step afterwards (g)", &Costs::gain) +
                     cost_row("Value, p (J + " + format_number(scenario.plan_options().lambda) + " g)", &Costs::value);
  if (evaluation.steps_per_lap > 1 + 1e-9) {
    text += row("Steps per lap", "", format_number(*evaluation.steps_per_lap, 5));
    for (const Index label : indices_of(evaluation.label_frequency)) {
      text += row("Share of steps on " + printable(answer.built.world.space.alphabet.labels[label]), "",
                  format_number(evaluation.label_frequency[label], 4));
    }
  }
  if (evaluation.success_within_horizon) {
    text += row("On track after " + format_count(scenario.planning.horizon.value_or(0)) + " steps", "",
                chance(*evaluation.success_within_horizon));
  }
  return text;
}

/// Rounded outwards, so that the printed bounds hold too.
std::string interval_text(Interval interval) {
  const auto bound = [](double value, double side) {
    const std::string exact = format_number(value, 5);
    return !std::isfinite(value)                                 ? "unbounded"
           : std::abs(std::stod(exact) - value) <= 1e-10 * value ? exact
                                                                 : format_number(value * (1 + side * 5e-5), 5);
  };
  return bound(interval.lower, -1) + " to " + bound(interval.upper, 1);
}

/// As the condition of a sentence; empty if there is none.
std::string premises_text(const LearnOptions& options) {
  std::vector<std::string> premises;
  if (options.known == Known::graph) premises.emplace_back("just the scenario's transitions are possible");
  if (options.known == Known::rules) premises.emplace_back("the scenario's rules hold, whatever their numbers");
  if (options.beta) premises.push_back("no transition is rarer than " + format_number(*options.beta));
  return premises.empty() ? "" : " if " + join(premises, " and ") + ",";
}

std::string certificate_text(const Certificate& proof, const LearnOptions& options) {
  if (!proof.obstacle.empty()) return "There is no certificate. " + proof.obstacle + "\n";
  const bool has_value = options.certifies_value();
  const std::string claim = "within " + format_number(options.epsilon_probability) + " of the best chance" +
                            (has_value ? " and " + format_number(options.epsilon_value) + " of the best value" : "");
  const auto row = [](const std::string& name, const std::string& best, const std::string& learned) {
    return padded(name, 22) + padded(best, 25) + learned + "\n";
  };
  return (proof.met ? "Certified: the policy is " + claim + ".\n"
                    : "Not certified: these samples do not yet prove the policy " + claim + ".\n") +
         "With probability " + format_number(1 - options.delta) + "," + premises_text(options) +
         " the samples show:\n" + row("", "best possible", "learned policy") +
         row("  Chance of success", interval_text(proof.max_probability), interval_text(proof.policy_probability)) +
         (has_value ? row("  Value", interval_text(proof.optimal_value), interval_text(proof.policy_value)) : "");
}

std::string learning_text(const Learning& learning) {
  const Learned& learned = learning.learned;
  const auto count = [](double samples) { return std::isfinite(samples) ? format_count(samples) : "more than 1e308"; };
  std::string text = "Learned from " + count(static_cast<double>(learned.samples)) +
                     (learning.options.access == Access::episodes ? " steps, in episodes." : " samples.");
  const std::optional<Schedule>& schedule = learned.schedule;
  if (schedule) text += " The paper's theorem asks for " + count(schedule->total) + ".";
  if (schedule && learning.options.method == Method::paper) {
    text += std::string(schedule->drawn ? " All were drawn." : " So its guarantee does not apply.") +
            "\nOf each state and action it wants " + count(schedule->support) + " for the support, " +
            count(schedule->recurrent) + " for the gain and " + count(schedule->transient) +
            " for the way there\n(with beta = " + format_number(schedule->beta) + " and a value bound of " +
            format_number(schedule->value_bound, 4) + ").";
  }
  text += learned.certificate ? "\n" + certificate_text(*learned.certificate, learning.options)
          : schedule          ? "\n"
                              : " There is no guarantee.\n";
  if (const std::optional<Rollouts>& rollouts = learning.rollouts) {
    text += "On track after " + format_count(rollouts->horizon) + " steps in " +
            format_number(100 * rollouts->success) + "% of " + format_count(rollouts->runs) +
            " runs (the true share is " + interval_text(rollouts->bounds) + ", with 95% confidence).\n";
  }
  return text;
}

std::string result_text(const Verdict& verdict) {
  if (const auto* holds = std::get_if<bool>(&verdict.result)) return *holds ? "true" : "false";
  const auto* number = std::get_if<Verdict::Number>(&verdict.result);
  if (number == nullptr) return "refused";
  if (std::isinf(number->value)) return "Infinity";
  constexpr int digits = 7;
  const std::string text = format_number(number->value, digits);
  if (number->error > unseen_error * number->value) return text + " ± " + format_number(number->error, 2);
  // Rounding must not turn "almost sure" into "sure".
  return text == "1" && number->error > 0 && !verdict.asked.property->is_reward ? "just under 1" : text;
}

}  // namespace

std::string write_check_text(const CheckedProperties& checked) {
  std::vector<std::vector<std::string>> rows;
  for (const Verdict& verdict : checked.verdicts) {
    const std::string& name = verdict.asked.name;
    rows.push_back({result_text(verdict), printable((name.empty() ? "" : name + ": ") + verdict.asked.text)});
  }
  return "States: " + format_count(checked.state_count) + "\n\n" + aligned(rows);
}

std::string write_text_report(const Scenario& scenario, const Answer& answer, const Limits& limits,
                              Progress& progress) {
  std::string text = scenario.title.empty() ? "" : printable(scenario.title) + "\n";
  if (const std::optional<Verdict>& verdict = answer.verdict) {
    const auto* refusal = std::get_if<Diagnostic>(&verdict->result);
    text += "Property: " + printable(verdict->asked.text) + "\nResult: " + result_text(*verdict) +
            (refusal != nullptr ? ". " + refusal->message : "") + "\n\nThe policy behind it:\n";
  }
  text += "Task, as read: " + printable(answer.task.reading) + "\n";
  if (answer.task.formula) text += "In words: " + printable(in_english(*answer.task.formula)) + "\n";
  text += "States: " + format_count(answer.built.world.space.state_count()) + " in the world, " +
          format_count(count_of(answer.automaton.states)) + " in the automaton, " +
          format_count(answer.plan.product_state_count) + " in their product\n";
  if (answer.dynamics_are_true) text += "\n" + figures(scenario, answer);
  if (answer.learning) text += "\n" + learning_text(*answer.learning);
  return text + policy_text(answer, limits, progress);
}

}  // namespace lcp

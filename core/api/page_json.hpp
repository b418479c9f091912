#pragma once

#include "explain/automaton_sketch.hpp"
#include "explain/run.hpp"
#include "formats/report/json_parts.hpp"

namespace lcp {

// The pieces of the page's replies.

Json reading_json(const Task& task);
Json baselines_json(const QLearningOptions& options);
Json open_parameters_json(const OpenParameters& open);
/// The report, and what the page needs besides to draw it.
Json answer_json(const Answer& answer);
Json configuration_json(const Answer& answer, Configuration configuration);
Json step_json(const Answer& answer, const RunStep& step);
Json actions_json(const Answer& answer, Configuration configuration);
/// A state for the inspector, with where its actions lead.
Json state_json(const Answer& answer, Configuration configuration);
Json why_json(const Answer& answer, const Explanation& explanation);
Json sketch_json(const Answer& answer, const AutomatonSketch& sketch);

}  // namespace lcp

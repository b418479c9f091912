#pragma once

#include "io/json_parts.hpp"
#include "session/automaton_sketch.hpp"
#include "session/run.hpp"

namespace lcp {

// The pieces of the page's replies.

Json reading_json(const Task& task);
/// What a user may set in a PRISM model.
Json model_outline_json(const prism::Declarations& model);
/// The report, and what the page needs besides to draw it.
Json answer_json(const Answer& answer);
Json position_json(const Answer& answer, Position position);
Json step_json(const Answer& answer, const RunStep& step);
Json actions_json(const Answer& answer, Position position);
/// A state of a PRISM model, with where its actions lead.
Json state_json(const Answer& answer, Position position);
Json why_json(const Answer& answer, const Explanation& explanation);
Json sketch_json(const Answer& answer, const AutomatonSketch& sketch);

}  // namespace lcp

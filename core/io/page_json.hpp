#pragma once

#include "io/json_parts.hpp"
#include "session/automaton_sketch.hpp"
#include "session/run.hpp"

namespace lcp {

// The pieces of the page's replies.

Json reading_json(const Syntax& task);
/// The report, and what the page needs besides to draw it.
Json answer_json(const Answer& answer);
Json position_json(const Answer& answer, Position position);
Json step_json(const Answer& answer, const RunStep& step);
Json actions_json(const Answer& answer, Position position);
Json why_json(const Answer& answer, const Explanation& explanation);
Json sketch_json(const Answer& answer, const AutomatonSketch& sketch);

}  // namespace lcp

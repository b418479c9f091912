#pragma once

#include <nlohmann/json_fwd.hpp>

#include "formats/json/field.hpp"
#include "learn/survey.hpp"

namespace lcp {

/// From an object with `actions`, and perhaps `labels`.
StateFacts read_state_facts(const Field& state);

Survey read_survey(const Field& survey);
nlohmann::json survey_json(const Survey& survey);

}  // namespace lcp

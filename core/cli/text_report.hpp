#pragma once

#include <string>

#include "session/properties.hpp"

namespace lcp {

/// The answer for people: the figures, and the policy as arrows on the map or as a table.
std::string write_text_report(const Scenario& scenario, const Answer& answer, const Limits& limits, Progress& progress);

std::string write_check_text(const CheckedProperties& checked);

}  // namespace lcp

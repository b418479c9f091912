#pragma once

#include <string>
#include <string_view>

#include "session/portable_policy.hpp"

namespace lcp {

/// The JSON controller of docs/exports.md.
std::string write_policy_json(const PortablePolicy& policy);
PortablePolicy read_policy_json(std::string_view bytes, Warnings& warnings);

/// The fields with which a state's row begins, each with its comma.
std::string csv_of_state(const std::vector<VariableValue>& values);

/// One row for each state, automaton state and mode, and each action that is possible there.
std::string write_policy_csv(const PortablePolicy& policy);

}  // namespace lcp

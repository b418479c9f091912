#pragma once

#include <map>
#include <optional>
#include <string>

#include "ltl/syntax.hpp"

namespace lcp {

enum class Checker { prism, storm };

/// The task in the syntax of the checker's properties, with each label replaced by its identifier. Nothing if that
/// would be longer than anyone could use.
std::optional<std::string> as_path_formula(const Syntax& task, const std::map<std::string, std::string>& identifiers,
                                           Checker checker);

}  // namespace lcp

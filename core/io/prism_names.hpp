#pragma once

#include <map>
#include <string>
#include <vector>

#include "ltl/syntax.hpp"

namespace lcp {

/// For each name, one that is a word in PRISM's and Storm's files. They differ from each other and from `taken`.
std::vector<std::string> as_identifiers(const std::vector<std::string>& names, const std::vector<std::string>& taken);

/// The task in the syntax of PRISM's properties, with each label replaced by its identifier.
std::string as_path_formula(const Syntax& task, const std::map<std::string, std::string>& identifiers);

}  // namespace lcp

#pragma once

#include <string>
#include <vector>

namespace lcp {

/// For each name, one that is a word in PRISM's and Storm's files. They differ from each other and from `taken`.
std::vector<std::string> as_identifiers(const std::vector<std::string>& names, const std::vector<std::string>& taken);

}  // namespace lcp

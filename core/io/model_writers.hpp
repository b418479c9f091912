#pragma once

#include <string>

#include "session/answer.hpp"

namespace lcp {

/// The Markov chain of the answer's policy as a PRISM `dtmc`. The task holds on the runs that reach "success".
std::string write_chain_as_prism(const Answer& answer, const Limits& limits, Progress& progress);

/// For each name, one that is a word in PRISM's and Storm's files. They differ from each other and from `taken`.
std::vector<std::string> as_identifiers(const std::vector<std::string>& names, const std::vector<std::string>& taken);

}  // namespace lcp

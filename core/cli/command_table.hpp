#pragma once

#include "cli/arguments.hpp"

namespace lcp {

const std::vector<Command>& commands();

std::string help_text();
std::string help_text(const Command& command);

}  // namespace lcp

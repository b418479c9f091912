#pragma once

#include <string>
#include <vector>

#include "session/curves.hpp"

namespace lcp {

/// An SVG chart of shares against samples on a logarithmic axis. Each curve has a colour, a dash and a band of its own.
std::string write_chart(const std::string& title, const std::string& measure, const std::vector<Curve>& curves);

}  // namespace lcp

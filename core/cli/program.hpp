#pragma once

#include <iosfwd>
#include <string>
#include <vector>

namespace lcp {

struct Streams {
  std::istream& in;
  std::ostream& out;
  std::ostream& errors;
};

/// The `lcp` program. `words` leave out its name. Returns the exit status.
int run_program(const std::vector<std::string>& words, Streams streams);

}  // namespace lcp

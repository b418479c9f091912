#include "support/error.hpp"

namespace lcp {

std::string to_string(const Diagnostic& diagnostic) {
  const Place& place = diagnostic.place;
  std::string where = place.path;
  if (place.line > 0) {
    const std::string position = "line " + std::to_string(place.line) + ", column " + std::to_string(place.column);
    where += where.empty() ? position : " (" + position + ")";
  }
  return where.empty() ? diagnostic.message : where + ": " + diagnostic.message;
}

}  // namespace lcp

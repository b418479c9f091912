#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

namespace lcp {

/// Where in the input something is wrong. Unknown parts stay empty or 0.
struct Place {
  std::string path;        ///< A key such as `world.slip`, `spec`, or an option such as `--lambda`.
  std::size_t line = 0;    ///< From 1. Within the text of `spec`, `automaton` or `world.source`; else within the file.
  std::size_t column = 0;  ///< From 1, in characters.
  std::size_t length = 0;  ///< In characters.
};

struct Diagnostic {
  std::string message;
  Place place = {};
  std::string replacement = {};  ///< Text that probably belongs at `place`.
};

using Warnings = std::vector<Diagnostic>;

/// The place and the message in one line.
std::string to_string(const Diagnostic& diagnostic);

/// Something the user can mend.
class Error : public std::runtime_error {
 public:
  explicit Error(Diagnostic diagnostic)
      : std::runtime_error(to_string(diagnostic)), diagnostic_(std::move(diagnostic)) {}
  const Diagnostic& diagnostic() const { return diagnostic_; }

 private:
  Diagnostic diagnostic_;
};

/// The input is wrong: exit status 2.
struct InputError : Error {
  using Error::Error;
};

/// The input may be right, but is past a limit: exit status 3.
struct LimitError : Error {
  using Error::Error;
};

}  // namespace lcp

#pragma once

#include <cstddef>
#include <optional>
#include <string>

#include "ltl/spellings.hpp"

namespace lcp {

struct Token {
  /// `end` also stands for what comes before the first token.
  enum class Kind { op, open, close, end };

  Kind kind = Kind::end;
  Operator op = Operator::truth;
  std::string label = {};
  std::optional<TimeWindow> window = {};
  std::size_t begin = 0;  ///< In bytes.
  std::size_t end = 0;

  bool awaits_operand() const { return kind == Kind::op ? is_prefix(op) || is_infix(op) : kind != Kind::close; }
};

}  // namespace lcp

#pragma once

#include <string>
#include <string_view>

#include "support/error.hpp"
#include "support/index.hpp"

namespace lcp {

/// The tokens of the Hanoi Omega-Automata format, read one ahead. Throws `InputError`.
class HoaScanner {
 public:
  enum class Kind { header, word, alias, number, quoted, symbol, end };

  /// `path` is how errors refer to the text.
  HoaScanner(std::string_view text, std::string path);

  Kind kind() const { return kind_; }
  /// A header's name includes its colon.
  std::string_view text() const { return text_.substr(begin_, end_ - begin_); }
  Place place() const;

  bool at(std::string_view token) const { return text() == token; }
  std::string_view take();
  bool skip(std::string_view token);
  void expect(std::string_view token);
  /// `what` is for the error, as in "a state".
  Index take_number(const std::string& what);
  std::string take_quoted(const std::string& what);

  [[noreturn]] void fail(const std::string& message) const { throw InputError({message, place()}); }
  [[noreturn]] void fail_for_lack_of(const std::string& what) const;

 private:
  void skip_blanks();
  void scan();

  std::string_view text_;
  std::string path_;
  Kind kind_ = Kind::end;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
};

}  // namespace lcp

#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "support/error.hpp"

namespace lcp::prism {

/// Bytes of a text, from `begin` up to `end`.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;
};

/// A text in PRISM's language, and the name by which errors refer to it.
struct Source {
  std::string_view text;
  std::string path;

  std::string_view text_of(Span span) const { return text.substr(span.begin, span.end - span.begin); }
  Place place_of(Span span) const;
  [[noreturn]] void fail(Span span, const std::string& message) const;
};

/// Reads one token ahead. It never fails: what it does not know is a symbol that no grammar accepts.
class Scanner {
 public:
  enum class Kind { word, number, quoted, symbol, end };

  Scanner(const Source& source, std::size_t position);

  const Source& source() const { return *source_; }
  Kind kind() const { return kind_; }
  Span span() const { return span_; }
  std::string_view text() const { return source_->text_of(span_); }
  /// From `begin` to the end of the last token taken.
  Span span_from(std::size_t begin) const { return {begin, taken_end_}; }

  bool at(std::string_view word_or_symbol) const { return text() == word_or_symbol; }
  /// The scanner as it will be after one more token.
  Scanner next() const;
  std::string_view take();
  bool skip(std::string_view word_or_symbol);
  void expect(std::string_view word_or_symbol);
  /// `what` is for the error, as in "a name".
  std::string take_name(const std::string& what);
  /// Without its quotes.
  std::string take_quoted(const std::string& what);

  [[noreturn]] void fail(const std::string& message) const { source_->fail(span_, message); }
  [[noreturn]] void fail_for_lack_of(const std::string& what) const;

 private:
  void scan();

  const Source* source_;
  Kind kind_ = Kind::end;
  Span span_;
  std::size_t taken_end_;
};

/// Whether the word gives a model its structure, and so can name nothing.
bool is_keyword(std::string_view word);

}  // namespace lcp::prism

#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/error.hpp"

namespace lcp {

/// Goes through a text line by line, whatever its line endings. It refers to the text.
class Lines {
 public:
  /// `path` is for errors. It stands before the first line.
  explicit Lines(std::string_view text, std::string path = {}) : rest_(text), path_(std::move(path)) {}

  /// These return false at the end.
  bool next();
  bool next_with_content();

  /// Without its ending.
  std::string_view line() const { return line_; }
  /// Between spaces and tabs. They last until the next call.
  const std::vector<std::string_view>& words();

  /// Of the line, or of a part of it.
  Place place() const { return place_of(line_); }
  Place place_of(std::string_view part) const;
  [[noreturn]] void fail(const std::string& message) const { throw InputError({message, place()}); }
  [[noreturn]] void fail_at(std::string_view part, const std::string& message) const {
    throw InputError({message, place_of(part)});
  }

 private:
  std::string_view rest_;
  std::string path_;
  std::string_view line_;
  std::size_t number_ = 0;
  std::vector<std::string_view> words_;
};

/// Splits at every separator, and trims the parts. They refer to the text.
std::vector<std::string_view> trimmed_parts(std::string_view text, char separator);

}  // namespace lcp

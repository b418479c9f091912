#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "support/error.hpp"

namespace lcp {

/// A text, and the key or the file by which errors refer to it.
struct NamedText {
  std::string text;
  std::string path = {};
};

/// The length in bytes of the UTF-8 character that `text` starts with, or 0 if it starts with none.
std::size_t character_bytes(std::string_view text);
bool is_utf8(std::string_view text);
std::vector<std::string_view> split_characters(std::string_view text);
void append_utf8(std::string& text, char32_t code_point);

/// Line, column and length of the bytes from `begin` up to `end`.
Place place_in(std::string_view text, std::size_t begin, std::size_t end, std::string path);

/// Replaces control characters, so that users' text cannot steer a terminal.
std::string printable(std::string_view text);
/// Users' text for a message: printable, shortened and in quotes.
std::string in_quotes(std::string_view text);
/// With spaces up to `width`, and at least one.
std::string padded(const std::string& text, std::size_t width);
/// Indented lines whose cells stand beneath each other.
std::string aligned(const std::vector<std::vector<std::string>>& rows);
/// Of ASCII letters only.
std::string lower_case(std::string text);
std::string join(const std::vector<std::string>& parts, std::string_view separator);
/// A separator at the very end starts no further part.
std::vector<std::string> split_at(std::string_view text, char separator);

/// Without spaces and tabs at either end.
std::string_view trimmed(std::string_view text);

/// Nothing unless the text is plain digits, of a number that fits.
std::optional<std::uint64_t> read_whole_number(std::string_view text);
/// Nothing unless the text is a finite number in decimal notation, or a fraction of two.
std::optional<double> read_number(std::string_view text);

/// Edits between two words, ignoring case. Swapping two neighbours is one edit.
std::size_t edit_distance(std::string_view left, std::string_view right);
/// The nearest of the candidates that the word could be a slip of the hand for, or that it begins or continues.
std::optional<std::string> near_word(std::string_view word, const std::vector<std::string>& candidates);
/// " Did you mean ...?" if there is a near word, else nothing.
std::string did_you_mean(std::string_view word, const std::vector<std::string>& candidates);

/// A message ends with whatever it says about flags, from the words "On the command line" on. This is the rest.
std::string without_command_line_help(const std::string& message);

std::string format_number(double value, int significant_digits = 7);
/// The shortest text that reads back as the same number.
std::string format_exactly(double value);
/// With thousands separators, or in scientific notation when very large.
std::string format_count(double count);

}  // namespace lcp

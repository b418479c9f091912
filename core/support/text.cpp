#include "support/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <utility>

namespace lcp {
namespace {

unsigned byte_at(std::string_view text, std::size_t position) { return static_cast<unsigned char>(text[position]); }
bool is_continuation(unsigned byte) { return (byte & 0xC0U) == 0x80U; }
char lowered(char letter) { return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter; }

}  // namespace

std::size_t character_bytes(std::string_view text) {
  if (text.empty()) return 0;
  const unsigned lead = byte_at(text, 0);
  if (lead < 0x80) return 1;
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (text.size() < length) return 0;
  for (std::size_t position = 1; position < length; ++position) {
    if (!is_continuation(byte_at(text, position))) return 0;
  }
  const unsigned second = byte_at(text, 1);
  const bool overlong = (lead == 0xE0 && second < 0xA0) || (lead == 0xF0 && second < 0x90);
  const bool not_a_character = (lead == 0xED && second > 0x9F) || (lead == 0xF4 && second > 0x8F);
  return overlong || not_a_character ? 0 : length;
}

bool is_utf8(std::string_view text) {
  while (!text.empty()) {
    const std::size_t length = character_bytes(text);
    if (length == 0) return false;
    text.remove_prefix(length);
  }
  return true;
}

std::vector<std::string_view> split_characters(std::string_view text) {
  std::vector<std::string_view> characters;
  while (!text.empty()) {
    const std::size_t length = std::max<std::size_t>(1, character_bytes(text));
    characters.push_back(text.substr(0, length));
    text.remove_prefix(length);
  }
  return characters;
}

void append_utf8(std::string& text, char32_t code_point) {
  const unsigned trailing = code_point < 0x80 ? 0 : code_point < 0x800 ? 1 : code_point < 0x10000 ? 2 : 3;
  constexpr std::array<unsigned, 4> lead_bits = {0x00, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(lead_bits[trailing] | (code_point >> (6 * trailing)));
  for (unsigned left = trailing; left > 0; --left) {
    text += static_cast<char>(0x80U | ((code_point >> (6 * (left - 1))) & 0x3FU));
  }
}

Place place_in(std::string_view text, std::size_t begin, std::size_t end, std::string path) {
  Place place{std::move(path), 1, 1, 0};
  for (std::size_t position = 0; position < std::min(end, text.size()); ++position) {
    if (is_continuation(byte_at(text, position))) continue;
    if (position >= begin) {
      ++place.length;
    } else if (text[position] == '\n') {
      ++place.line;
      place.column = 1;
    } else {
      ++place.column;
    }
  }
  return place;
}

std::string printable(std::string_view text) {
  std::string result;
  for (const std::string_view character : split_characters(text)) {
    const unsigned lead = byte_at(character, 0);
    const bool broken = character_bytes(character) == 0;
    if (character == "\n" || character == "\t" || character == "\r") {
      result += ' ';
    } else if (broken || lead < 0x20 || lead == 0x7F || (lead == 0xC2 && byte_at(character, 1) < 0xA0)) {
      result += "\uFFFD";
    } else {
      result += character;
    }
  }
  return result;
}

std::string in_quotes(std::string_view text) {
  std::size_t length = std::min<std::size_t>(text.size(), 60);
  while (length > 0 && length < text.size() && is_continuation(byte_at(text, length))) --length;
  return "'" + printable(text.substr(0, length)) + (length < text.size() ? "...'" : "'");
}

std::string padded(const std::string& text, std::size_t width) {
  return text + std::string(width - std::min(width - 1, split_characters(text).size()), ' ');
}

std::string aligned(const std::vector<std::vector<std::string>>& rows) {
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()), 16);
    for (std::size_t column = 0; column < row.size(); ++column)
      widths[column] = std::max(widths[column], split_characters(row[column]).size() + 2);
  }
  std::string text;
  for (const auto& row : rows) {
    text += "  ";
    for (std::size_t column = 0; column + 1 < row.size(); ++column) text += padded(row[column], widths[column]);
    text += row.back() + "\n";
  }
  return text;
}

std::string lower_case(std::string text) {
  for (char& letter : text) letter = lowered(letter);
  return text;
}

std::string join(const std::vector<std::string>& parts, std::string_view separator) {
  std::string result;
  for (const std::string& part : parts) {
    if (&part != &parts.front()) result += separator;
    result += part;
  }
  return result;
}

std::vector<std::string> split_at(std::string_view text, char separator) {
  std::vector<std::string> parts;
  for (std::size_t begin = 0; begin < text.size(); begin += parts.back().size() + 1)
    parts.emplace_back(text.substr(begin, text.find(separator, begin) - begin));
  return parts;
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

std::optional<std::uint64_t> read_whole_number(std::string_view text) {
  std::uint64_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

std::optional<double> read_number(std::string_view text) {
  if (text.find_first_not_of("0123456789.eE+-/") != std::string_view::npos) return std::nullopt;
  const std::string digits(text);
  char* end = nullptr;
  double value = std::strtod(digits.c_str(), &end);
  if (end == digits.c_str()) return std::nullopt;
  if (*end == '/') value /= std::strtod(end + 1, &end);
  return *end == '\0' && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

std::size_t edit_distance(std::string_view left, std::string_view right) {
  constexpr std::size_t longest_compared = 64;
  left = left.substr(0, longest_compared);
  right = right.substr(0, longest_compared);
  std::array<std::array<std::size_t, longest_compared + 1>, longest_compared + 1> edits;
  for (std::size_t i = 0; i <= left.size(); ++i) {
    for (std::size_t j = 0; j <= right.size(); ++j) {
      if (i == 0 || j == 0) {
        edits[i][j] = i + j;
        continue;
      }
      const auto same = [&](std::size_t back_left, std::size_t back_right) {
        return lowered(left[i - back_left]) == lowered(right[j - back_right]);
      };
      edits[i][j] = std::min({edits[i - 1][j] + 1, edits[i][j - 1] + 1, edits[i - 1][j - 1] + (same(1, 1) ? 0 : 1)});
      if (i > 1 && j > 1 && same(1, 2) && same(2, 1)) edits[i][j] = std::min(edits[i][j], edits[i - 2][j - 2] + 1);
    }
  }
  return edits[left.size()][right.size()];
}

std::optional<std::string> near_word(std::string_view word, const std::vector<std::string>& candidates) {
  constexpr std::size_t shortest_stem = 3;
  constexpr std::size_t most_slips = 3;
  std::optional<std::string> nearest;
  std::size_t least = 0;
  for (const std::string& candidate : candidates) {
    const std::size_t distance = edit_distance(word, candidate);
    const std::size_t shorter = std::min(word.size(), candidate.size());
    const std::size_t longer = std::max(word.size(), candidate.size());
    // One slip in up to five letters, two in up to eight, and something left in common.
    const bool is_slip = distance < longer && distance <= std::clamp<std::size_t>(longer / 3, 1, most_slips);
    const bool shares_stem = shorter >= shortest_stem &&
                             lower_case(candidate.substr(0, shorter)) == lower_case(std::string(word, 0, shorter));
    if (!(is_slip || shares_stem) || (nearest && distance >= least)) continue;
    nearest = candidate;
    least = distance;
  }
  return nearest;
}

std::string did_you_mean(std::string_view word, const std::vector<std::string>& candidates) {
  const auto nearest = near_word(word, candidates);
  return nearest ? " Did you mean " + in_quotes(*nearest) + "?" : "";
}

std::string without_command_line_help(const std::string& message) {
  const std::size_t help = message.rfind(" On the command line");
  // Users' text, which may hold the same words, is always in quotes.
  const bool is_ours = help != std::string::npos && message.find('\'', help) == std::string::npos;
  return is_ours ? message.substr(0, help) : message;
}

std::string format_number(double value, int significant_digits) {
  std::array<char, 40> buffer{};
  const int length = std::snprintf(buffer.data(), buffer.size(), "%.*g", significant_digits, value);
  return {buffer.data(), static_cast<std::size_t>(length)};
}

std::string format_exactly(double value) {
  for (const int digits : {15, 16}) {
    std::string text = format_number(value, digits);
    if (std::strtod(text.c_str(), nullptr) == value) return text;
  }
  return format_number(value, 17);
}

std::string format_count(double count) {
  if (count >= 1e12) return format_number(count, 2);
  std::string digits = std::to_string(static_cast<unsigned long long>(count));
  for (std::size_t end = digits.size(); end > 3; end -= 3) digits.insert(end - 3, ",");
  return digits;
}

}  // namespace lcp

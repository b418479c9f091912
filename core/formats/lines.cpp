#include "formats/lines.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace lcp {

bool Lines::next() {
  if (rest_.empty()) return false;
  const auto ends_line = [](char character) { return character == '\n' || character == '\r'; };
  line_ =
      rest_.substr(0, static_cast<std::size_t>(std::find_if(rest_.begin(), rest_.end(), ends_line) - rest_.begin()));
  rest_.remove_prefix(line_.size());
  rest_.remove_prefix(rest_.starts_with("\r\n") ? 2 : rest_.empty() ? 0 : 1);
  ++number_;
  return true;
}

bool Lines::next_with_content() {
  while (next()) {
    if (!trimmed(line_).empty()) return true;
  }
  return false;
}

const std::vector<std::string_view>& Lines::words() {
  words_.clear();
  for (std::string_view rest = trimmed(line_); !rest.empty(); rest = trimmed(rest.substr(words_.back().size())))
    words_.push_back(rest.substr(0, rest.find_first_of(" \t")));
  return words_;
}

Place Lines::place_of(std::string_view part) const {
  const auto begin = static_cast<std::size_t>(part.data() - line_.data());
  Place place = place_in(line_, begin, begin + part.size(), path_);
  place.line = std::max<std::size_t>(1, number_);
  return place;
}

std::vector<std::string_view> trimmed_parts(std::string_view text, char separator) {
  std::vector<std::string_view> parts;
  for (std::size_t end = 0; end != std::string_view::npos; text.remove_prefix(end + 1)) {
    end = text.find(separator);
    parts.push_back(trimmed(text.substr(0, end)));
  }
  return parts;
}

}  // namespace lcp

#include "formats/hoa/hoa_scanner.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "ltl/spellings.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

constexpr bool starts_name(char character) {
  return character == '_' || (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

}  // namespace

HoaScanner::HoaScanner(std::string_view text, std::string path) : text_(text), path_(std::move(path)) { scan(); }

Place HoaScanner::place() const { return place_in(text_, begin_, end_, path_); }

// Comments nest.
void HoaScanner::skip_blanks() {
  for (std::size_t depth = 0;;) {
    const std::string_view rest = text_.substr(end_);
    if (depth == 0) begin_ = end_;
    if (rest.starts_with("/*") || (depth > 0 && rest.starts_with("*/"))) {
      depth = rest[0] == '/' ? depth + 1 : depth - 1;
      end_ += 2;
    } else if (depth > 0 && rest.empty()) {
      end_ = begin_ + 2;
      fail("This comment is never closed.");
    } else if (depth > 0 || space_bytes(rest) > 0) {
      end_ += std::max<std::size_t>(1, space_bytes(rest));
    } else {
      return;
    }
  }
}

void HoaScanner::scan() {
  skip_blanks();
  const std::string_view rest = text_.substr(begin_);
  const auto extend_while = [&](auto belongs) {
    while (end_ < text_.size() && belongs(text_[end_])) ++end_;
  };
  kind_ = rest.empty() ? Kind::end : Kind::symbol;
  if (rest.empty()) return;
  for (const std::string_view mark : {"--BODY--", "--END--", "--ABORT--"}) {
    if (rest.starts_with(mark)) end_ += mark.size();
  }
  if (end_ > begin_) return at("--ABORT--") ? fail("The tool that wrote this automaton gave up here.") : void();
  end_ += std::max<std::size_t>(1, character_bytes(rest));
  if (is_digit(rest[0])) {
    kind_ = Kind::number;
    extend_while(is_digit);
  } else if (starts_name(rest[0]) || rest[0] == '@') {
    extend_while([](char character) {
      return starts_name(character) || is_digit(character) || character == '-' || character == '.';
    });
    kind_ = rest[0] == '@' ? Kind::alias : text_.substr(end_).starts_with(":") ? Kind::header : Kind::word;
    if (kind_ == Kind::header) ++end_;
  } else if (rest[0] == '"') {
    std::size_t close = 1;
    while (close < rest.size() && rest[close] != '"') close += rest[close] == '\\' ? 2 : 1;
    if (close >= rest.size()) fail("This quotation mark is never closed.");
    kind_ = Kind::quoted;
    end_ += close;
  }
}

std::string_view HoaScanner::take() {
  const std::string_view taken = text();
  scan();
  return taken;
}

bool HoaScanner::skip(std::string_view token) {
  if (!at(token)) return false;
  scan();
  return true;
}

void HoaScanner::expect(std::string_view token) {
  if (!skip(token)) fail_for_lack_of(in_quotes(token));
}

Index HoaScanner::take_number(const std::string& what) {
  if (kind_ != Kind::number) fail_for_lack_of(what);
  std::int32_t number = 0;
  if (std::from_chars(text().data(), text().data() + text().size(), number).ec != std::errc())
    fail("This number is too large.");
  scan();
  return static_cast<Index>(number);
}

std::string HoaScanner::take_quoted(const std::string& what) {
  if (kind_ != Kind::quoted) fail_for_lack_of(what + " in double quotes");
  const std::string_view quoted = take();
  std::string content;
  for (std::size_t at = 1; at + 1 < quoted.size(); ++at) content += quoted[quoted[at] == '\\' ? ++at : at];
  return content;
}

void HoaScanner::fail_for_lack_of(const std::string& what) const {
  fail(kind_ == Kind::end ? "The automaton ends where " + what + " should follow."
                          : "Expected " + what + ", but found " + in_quotes(text()) + ".");
}

}  // namespace lcp

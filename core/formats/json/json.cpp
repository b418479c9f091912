#include "formats/json/json.hpp"

#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>
#include <unordered_set>
#include <utility>

#include "support/error.hpp"
#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

constexpr std::string_view json_spaces = " \t\r\n";

}  // namespace

std::string as_strict_json(std::string_view source) {
  std::string text(source);
  std::size_t open_comma = std::string::npos;
  char previous = ',';
  for (std::size_t at = 0; at < text.size(); ++at) {
    const std::string_view rest = source.substr(at);
    if (rest.starts_with("//") || rest.starts_with("/*")) {
      const std::size_t end = rest[1] == '/' ? std::min(rest.find_first_of("\r\n"), rest.size()) : rest.find("*/", 2);
      if (end == std::string::npos)
        throw InputError({"This comment is never closed.", place_in(source, at, at + 2, "")});
      const std::size_t length = end + (rest[1] == '*' ? 2 : 0);
      text.replace(at, length, length, ' ');
      at += length - 1;
    } else if (json_spaces.find(rest[0]) == std::string::npos) {
      if ((rest[0] == '}' || rest[0] == ']') && open_comma != std::string::npos) text[open_comma] = ' ';
      open_comma = rest[0] == ',' && previous != '[' && previous != '{' ? at : std::string::npos;
      previous = rest[0];
      if (rest[0] != '"') continue;
      for (++at; at < text.size() && text[at] != '"'; ++at) at += text[at] == '\\' ? 1 : 0;
    }
  }
  return text;
}

namespace {

/// The parser's events have no place, so its iterator tells how far it has read.
struct TellingIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char** next;

  reference operator*() const { return **next; }
  TellingIterator& operator++() {
    ++*next;
    return *this;
  }
  bool operator==(TellingIterator other) const { return *next == *other.next; }
};

/// Receives nlohmann's parsing events.
class TreeBuilder final : public nlohmann::json::json_sax_t {
 public:
  explicit TreeBuilder(std::string_view source) : source_(source), strict_(as_strict_json(source)) {}

  JsonValue build() && {
    if (strict_.find_first_not_of(json_spaces) == std::string::npos) throw InputError({"The file is empty."});
    const char* end = strict_.data() + strict_.size();
    nlohmann::json::sax_parse(TellingIterator{&unread_}, TellingIterator{&end}, this);
    return std::move(root_);
  }

  bool null() override { return add(JsonValue::Kind::null, 0); }
  bool boolean(bool value) override { return add(JsonValue::Kind::boolean, value ? 1 : 0); }
  bool number_integer(number_integer_t value) override {
    return add(JsonValue::Kind::number, static_cast<double>(value));
  }
  bool number_unsigned(number_unsigned_t value) override {
    return add(JsonValue::Kind::number, static_cast<double>(value));
  }
  bool number_float(number_float_t value, const string_t& /*spelling*/) override {
    return add(JsonValue::Kind::number, value);
  }
  bool string(string_t& value) override { return add(JsonValue::Kind::string, 0, std::move(value)); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open(JsonValue::Kind::object); }
  bool start_array(std::size_t /*size*/) override { return open(JsonValue::Kind::array); }
  bool end_object() override { return close(); }
  bool end_array() override { return close(); }

  bool key(string_t& name) override {
    key_begin_ = take_token();
    if (!open_.back().keys.insert(name).second) {
      throw InputError(
          {"The key " + in_quotes(name) + " occurs twice.", place_in(source_, key_begin_, token_end_, "")});
    }
    key_ = std::move(name);
    return true;
  }

  bool parse_error(std::size_t position, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    const std::size_t at = std::min(std::max<std::size_t>(position, 1) - 1, source_.size());
    const std::string what = error.what();
    std::string reason =
        what.substr(what.find(" - ") == std::string::npos ? what.find("] ") + 2 : what.find(" - ") + 3);
    reason = reason.substr(0, reason.find("; last read"));
    if (reason == "invalid literal")
      reason = "unexpected " + in_quotes(source_.substr(at, std::min<std::size_t>(20, source_.find('\n', at) - at)));
    const bool cut_off = position > source_.size() && !open_.empty();
    throw InputError({cut_off ? "The file ends too soon. Was it cut off?"
                              : "The JSON is broken here: " + printable(reason.substr(0, 120)) + ".",
                      place_in(source_, at, at + 1, "")});
  }

 private:
  struct Container {
    JsonValue* value;
    std::unordered_set<std::string> keys;
  };

  /// Where the token just read began.
  std::size_t take_token() {
    const std::size_t begin = strict_.find_first_not_of(" \t\r\n,:]}", token_end_);
    token_end_ = static_cast<std::size_t>(unread_ - strict_.data());
    return begin;
  }

  JsonValue& newest() { return open_.empty() ? root_ : open_.back().value->items.back(); }

  bool add(JsonValue::Kind kind, double number, std::string text = {}) {
    const std::size_t begin = take_token();
    const bool is_member = !open_.empty() && open_.back().value->kind == JsonValue::Kind::object;
    if (!open_.empty()) open_.back().value->items.emplace_back();
    newest() = {kind, number, std::move(text), {}, std::exchange(key_, {}), is_member ? key_begin_ : begin};
    return true;
  }

  bool open(JsonValue::Kind kind) {
    add(kind, 0);
    if (open_.size() >= limit::json_nesting) {
      throw LimitError({"JSON may be nested at most " + format_count(limit::json_nesting) + " deep.",
                        place_in(source_, token_end_ - 1, token_end_, "")});
    }
    open_.push_back({&newest(), {}});
    return true;
  }

  bool close() {
    open_.pop_back();
    return true;
  }

  std::string_view source_;
  std::string strict_;
  const char* unread_ = strict_.data();
  JsonValue root_;
  std::vector<Container> open_;
  std::string key_;
  std::size_t key_begin_ = 0;
  std::size_t token_end_ = 0;
};

}  // namespace

JsonValue parse_json(std::string_view text) { return TreeBuilder(text).build(); }

std::string json_string(const std::string& text) {
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

}  // namespace lcp

#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace lcp {

/// A JSON value that remembers where it stood, and keeps its members in order.
struct JsonValue {
  enum class Kind { null, boolean, number, string, array, object };

  Kind kind = Kind::null;
  double number = 0;  ///< 1 or 0 for a Boolean.
  std::string text;
  std::vector<JsonValue> items;  ///< Of an array or an object.
  std::string key;               ///< In its object.
  std::size_t begin = 0;         ///< The first byte of the value, or of its key.

  static JsonValue of_text(std::string text) { return {Kind::string, 0, std::move(text), {}, {}, 0}; }
  /// Of an object. One that is absent is added, as null.
  JsonValue& member(std::string_view name);
  void set(std::string_view name, JsonValue value);
  void erase(std::string_view name);
};

/// The text with comments and trailing commas blanked out, so that all else keeps its place.
std::string as_strict_json(std::string_view source);

/// Reads JSON that may have comments and trailing commas. Throws `InputError`, also for a key that occurs twice.
JsonValue parse_json(std::string_view text);

/// In the manner of the examples: what is short stays on one line, and a map has a line for each row.
std::string write_json(const JsonValue& value);

/// The text as a JSON string, with its quotes.
std::string json_string(const std::string& text);

}  // namespace lcp

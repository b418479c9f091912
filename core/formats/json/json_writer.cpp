#include <algorithm>

#include "formats/json/json.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

std::string json_text(const JsonValue& value, const std::string& indent) {
  switch (value.kind) {
    case JsonValue::Kind::null: return "null";
    case JsonValue::Kind::boolean: return value.number != 0 ? "true" : "false";
    case JsonValue::Kind::number: return format_exactly(value.number);
    case JsonValue::Kind::string: return json_string(value.text);
    default: break;
  }
  const bool is_object = value.kind == JsonValue::Kind::object;
  const std::string inner = indent + "  ";
  std::vector<std::string> items;
  items.reserve(value.items.size());
  for (const JsonValue& item : value.items)
    items.push_back((is_object ? json_string(item.key) + ": " : "") + json_text(item, inner));
  constexpr std::size_t longest_line = 80;
  std::string inside = join(items, ", ");
  if (inside.size() > longest_line || inside.find('\n') != std::string::npos || value.key == "map")
    inside = "\n" + inner + join(items, ",\n" + inner) + "\n" + indent;
  return is_object ? "{" + inside + "}" : "[" + inside + "]";
}

}  // namespace

JsonValue& JsonValue::member(std::string_view name) {
  for (JsonValue& item : items) {
    if (item.key == name) return item;
  }
  items.emplace_back().key = name;
  return items.back();
}

void JsonValue::set(std::string_view name, JsonValue value) {
  value.key = name;
  member(name) = std::move(value);
}

void JsonValue::erase(std::string_view name) {
  std::erase_if(items, [&](const JsonValue& item) { return item.key == name; });
}

std::string write_json(const JsonValue& value) { return json_text(value, ""); }

}  // namespace lcp

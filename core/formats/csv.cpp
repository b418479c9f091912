#include "formats/csv.hpp"

#include <utility>

#include "support/error.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

constexpr std::string_view formula_starts = "=+-@";

std::string trimmed_field(std::string_view field) {
  for (bool changed = true; changed;) {
    changed = false;
    for (const std::string_view space : {" ", "\t", "\u00A0", "\u200B", "\uFEFF"}) {
      if (field.starts_with(space)) field.remove_prefix(space.size()), changed = true;
      if (field.ends_with(space)) field.remove_suffix(space.size()), changed = true;
    }
  }
  const bool is_guarded =
      field.size() > 1 && field[0] == '\'' && formula_starts.find(field[1]) != std::string_view::npos;
  return std::string(field.substr(is_guarded ? 1 : 0));
}

}  // namespace

void read_csv(std::string_view text, char separator, const std::function<bool(const CsvRow&)>& visit) {
  CsvRow row{{}, 1};
  std::string field;
  std::size_t line = 1;
  bool quoted = false;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const char character = at < text.size() ? text[at] : '\n';
    const char next = at + 1 < text.size() ? text[at + 1] : '\0';
    const bool ends_line = character == '\n' || (character == '\r' && next != '\n');
    line += ends_line ? 1 : 0;
    if (character == '"' && quoted && next == '"') {
      field += text[++at];
    } else if (character == '"' && (quoted || field.find_first_not_of(" \t") == std::string::npos)) {
      quoted = !quoted;
    } else if (quoted || (!ends_line && character != separator && character != '\r')) {
      field += character;
    } else if (ends_line || character == separator) {
      row.fields.push_back(trimmed_field(std::exchange(field, {})));
      if (!ends_line) continue;
      while (!row.fields.empty() && row.fields.back().empty()) row.fields.pop_back();
      if (!row.fields.empty() && !visit(row)) return;
      row = {{}, line};
    }
  }
  if (quoted) throw InputError({"A quotation mark in this row is never closed.", {"", row.line, 1, 1}});
}

std::string csv_field(std::string_view text) {
  const bool looks_like_formula = !text.empty() && formula_starts.find(text[0]) != std::string_view::npos;
  std::string field = looks_like_formula ? "'" : "";
  for (const char character : printable(text))
    field += character == '"' ? std::string("\"\"") : std::string(1, character);
  return field.find_first_of(",;\"") == std::string::npos ? field : "\"" + field + "\"";
}

}  // namespace lcp

#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace lcp {

struct CsvRow {
  std::vector<std::string> fields;  ///< Trimmed, and without the empty ones at the end.
  std::size_t line;
};

/// Calls `visit` with each row that is not blank, until it returns false. Throws `InputError` for an open quote.
void read_csv(std::string_view text, char separator, const std::function<bool(const CsvRow&)>& visit);

/// Users' text as a field: quoted where needed, and never something that a spreadsheet would run as a formula.
std::string csv_field(std::string_view text);

}  // namespace lcp

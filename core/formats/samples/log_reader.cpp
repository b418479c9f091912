#include "formats/samples/log_reader.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <map>
#include <optional>

#include "formats/csv.hpp"
#include "formats/decoding.hpp"
#include "formats/samples/log_survey.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

/// The comma comes last, as it also occurs within the names of states.
constexpr std::string_view separators = ";\t|,";
constexpr std::size_t most_title_rows = 10;

enum Role : Index {
  of_state,
  of_action,
  of_next,
  of_count,
  of_labels,
  of_next_labels,
  of_cost,
  of_end,
  of_episode,
  roles
};

struct Layout {
  char separator = ',';
  std::size_t header_line = 0;
  std::size_t width = 3;
  std::array<Index, roles> column = {0, 1, 2, none, none, none, none, none, none};
};

/// Or `none`. Columns that describe the world mean nothing where the scenario does.
Index role_of(std::string heading, bool describes_world) {
  std::erase_if(heading,
                [](char character) { return std::string_view(" _-.#").find(character) != std::string_view::npos; });
  const std::array<std::vector<std::string>, roles> names = {{{"state", "s", "from", "source"},
                                                              {"action", "a"},
                                                              {"nextstate", "next", "s'", "to", "successor", "target"},
                                                              {"count"},
                                                              {"labels", "label"},
                                                              {"nextlabels", "nextlabel"},
                                                              {"cost"},
                                                              {"terminated"},
                                                              {"episode"}}};
  for (const Index role : indices(describes_world ? roles : of_labels)) {
    if (std::find(names[role].begin(), names[role].end(), lower_case(heading)) != names[role].end()) return role;
  }
  return none;
}

Place place_of(const CsvRow& row) { return {"", row.line, 1, 1}; }

std::optional<Layout> as_header(const CsvRow& row, char separator, bool describes_world) {
  Layout layout{separator, row.line, row.fields.size()};
  layout.column.fill(none);
  std::optional<std::string> repeated;
  for (const Index column : indices_of(row.fields)) {
    const Index role = role_of(row.fields[column], describes_world);
    if (role == none) continue;
    if (layout.column[role] != none) repeated = row.fields[column];
    layout.column[role] = column;
  }
  if (std::max({layout.column[of_state], layout.column[of_action], layout.column[of_next]}) == none)
    return std::nullopt;
  if (repeated) throw InputError({"Two columns mean the same as " + in_quotes(*repeated) + ".", place_of(row)});
  return layout;
}

Layout find_layout(std::string_view text, bool describes_world) {
  std::optional<Layout> with_header;
  std::optional<Layout> plain;
  for (const char separator : separators) {
    std::size_t rows = 0;
    read_csv(text, separator, [&](const CsvRow& row) {
      if (rows == 0 && row.fields.size() == 3 && !plain) plain = Layout{separator};
      if (!with_header) with_header = as_header(row, separator, describes_world);
      return ++rows <= most_title_rows && !with_header;
    });
  }
  if (with_header || plain) return with_header ? *with_header : *plain;
  throw InputError(
      {"A log needs the columns 'state', 'action' and 'next state', but no such header was found.", {"", 1, 1, 1}});
}

std::uint64_t read_count(const std::string& text, const CsvRow& row) {
  std::uint64_t count = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
  const std::string_view rest(end);
  if (error != std::errc() || !(rest.empty() || rest == ".0" || rest == ",0") || count > limit::samples) {
    throw InputError({"The count " + in_quotes(text) + " must be a whole number in plain digits.", place_of(row)});
  }
  return count;
}

}  // namespace

Log read_log(std::string_view bytes, Warnings& warnings, bool describes_world) {
  const std::string text = decode_text(bytes, warnings);
  if (text.find_first_not_of(" \t\r\n") == std::string::npos) throw InputError({"The log is empty."});
  const Layout layout = find_layout(text, describes_world);
  if (describes_world && layout.column[of_count] != none) {
    throw InputError(
        {"A log that describes its world needs a row for each step, in their order, and no column 'count'.",
         {"", layout.header_line, 1, 1}});
  }
  LogSurveyor surveyor;
  Log log;
  std::vector<NamedCount>& counts = log.counts;
  std::map<std::array<std::string, 3>, std::size_t> entry_of;
  read_csv(text, layout.separator, [&](const CsvRow& row) {
    // Logs that were joined end to end repeat their header.
    const auto header = as_header(row, layout.separator, describes_world);
    if (row.line <= layout.header_line || (header && layout.header_line > 0 && header->column == layout.column))
      return true;
    if (row.fields.size() > layout.width) {
      throw InputError({"This row has " + std::to_string(row.fields.size()) + " fields, not " +
                            std::to_string(layout.width) + ". A name that holds the separator needs quotes.",
                        place_of(row)});
    }
    const auto field = [&](Index role) {
      if (layout.column[role] < row.fields.size() && !row.fields[layout.column[role]].empty())
        return row.fields[layout.column[role]];
      throw InputError(
          {std::string("This row has no ") + std::array{"state", "action", "next state", "count"}[role] + ".",
           place_of(row)});
    };
    const auto if_there = [&](Role role) -> std::optional<std::string> {
      if (layout.column[role] == none) return std::nullopt;
      return layout.column[role] < row.fields.size() ? row.fields[layout.column[role]] : "";
    };
    if (describes_world) {
      surveyor.add({field(of_state), field(of_action), field(of_next), if_there(of_labels), if_there(of_next_labels),
                    if_there(of_cost), if_there(of_end), if_there(of_episode), place_of(row)});
    }
    const auto [entry, is_new] =
        entry_of.try_emplace({field(of_state), field(of_action), field(of_next)}, counts.size());
    if (is_new) counts.push_back({field(of_state), field(of_action), field(of_next), 0, place_of(row)});
    log.rows.push_back(
        {static_cast<Index>(entry->second), layout.column[of_count] == none ? 1 : read_count(field(of_count), row)});
    std::uint64_t& count = counts[entry->second].count;
    count = std::min(limit::samples + 1, count + log.rows.back().count);
    return true;
  });
  if (counts.empty()) throw InputError({"The log has a header, but no rows."});
  log.survey = std::move(surveyor).finish(warnings);
  return log;
}

}  // namespace lcp

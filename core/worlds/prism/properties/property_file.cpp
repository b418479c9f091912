#include "worlds/prism/properties/property_file.hpp"

#include <utility>

#include "support/limits.hpp"

namespace lcp::prism {
namespace {

bool is_operand(const Scanner& token) { return token.kind() != Scanner::Kind::symbol; }

/// A property ends at a `;`, or else with its line, if it could end there and could not go on with what follows.
Span skip_property(Scanner& scanner) {
  const std::size_t begin = scanner.span().begin;
  int depth = 0;
  while (scanner.kind() != Scanner::Kind::end && !scanner.at(";")) {
    if (scanner.at("(") || scanner.at("[") || scanner.at("{")) ++depth;
    if (scanner.at(")") || scanner.at("]") || scanner.at("}")) --depth;
    const bool could_end = depth <= 0 && (is_operand(scanner) || scanner.at(")") || scanner.at("]"));
    const std::size_t end = scanner.span().end;
    scanner.take();
    const bool is_on_new_line =
        scanner.source().text_of({end, scanner.span().begin}).find_first_of("\r\n") != std::string_view::npos;
    if (could_end && is_on_new_line && (is_operand(scanner) || scanner.at("!") || scanner.at("("))) break;
  }
  return scanner.span_from(begin);
}

/// At the end if there is none.
Scanner first_query(const Source& source) {
  Scanner scanner(source, 0);
  while (scanner.kind() != Scanner::Kind::end && !is_at_query(scanner)) scanner.take();
  return scanner;
}

}  // namespace

PropertyFile::PropertyFile(Source text) : source(std::move(text)) {
  const auto refuse = [&](const std::string& most) {
    throw LimitError({"A property file may have at most " + most + ". No option raises this limit.", {source.path}});
  };
  if (source.text.size() > limit::property_file_bytes) refuse(format_count(limit::property_file_bytes) + " bytes");
  for (Scanner scanner(source, 0); scanner.kind() != Scanner::Kind::end;) {
    if (scanner.at("const")) {
      declarations.constants.push_back(parse_constant(scanner));
    } else if (scanner.skip("formula")) {
      declarations.formulas.push_back(parse_definition(scanner, false, parse_expression));
    } else if (scanner.skip("label")) {
      declarations.labels.push_back(parse_definition(scanner, true, parse_path_formula));
    } else if (!scanner.skip(";")) {
      properties.push_back(skip_property(scanner));
    }
    if (properties.size() > limit::properties) refuse(format_count(limit::properties) + " properties");
  }
}

PropertyFiles::PropertyFiles(std::vector<NamedText> texts) : texts_(std::move(texts)) {
  for (const NamedText& named : texts_) files_.emplace_back(Source{named.text, named.path});
}

std::vector<Scope::Unit> PropertyFiles::after(std::vector<Scope::Unit> units) const {
  for (const PropertyFile& file : files_) units.push_back({&file.source, &file.declarations});
  return units;
}

bool looks_like_property(std::string_view text) {
  const Source source{text, ""};
  Scanner start(source, 0);
  if (start.skip("filter") && start.skip("(") && start.next().at(",")) return true;
  return first_query(source).kind() != Scanner::Kind::end;
}

bool looks_like_reward_property(std::string_view text) {
  const Source source{text, ""};
  return first_query(source).text().starts_with("R");
}

}  // namespace lcp::prism

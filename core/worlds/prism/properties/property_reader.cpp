#include "worlds/prism/properties/property_reader.hpp"

#include <algorithm>
#include <array>

#include "worlds/prism/properties/path_reader.hpp"

namespace lcp::prism {
namespace {

using FilterKind = Property::Filter::Kind;

class QueryReader {
 public:
  QueryReader(Scanner& scanner, const Vocabulary& vocabulary, Names names)
      : scanner_(scanner), source_(scanner.source()), vocabulary_(vocabulary), names_(names) {}

  Property read() && {
    if (scanner_.at("filter") && scanner_.next().at("(")) {
      read_filter();
    } else {
      read_query();
    }
    if (scanner_.kind() == Scanner::Kind::symbol && !scanner_.at("]") && !scanner_.at(")")) refuse_calculation();
    if (scanner_.kind() != Scanner::Kind::end) scanner_.fail_for_lack_of("the end of the property");
    return std::move(property_);
  }

 private:
  [[noreturn]] void refuse_calculation() const {
    scanner_.fail(
        "A P or R that is nested in a calculation or a condition is not answered. A property is one P or R, "
        "or a filter of one.");
  }

  [[noreturn]] void refuse_long_run(const std::string& name) const {
    scanner_.fail(
        "A long-run average (" + in_quotes(name) + ") is not answered." +
        (property_.is_reward && !property_.maximises && !property_.threshold && !property_.filter
             ? " The least one is the cost per step afterwards of the task true, with this reward as the cost."
             : ""));
  }

  /// Names whatever stands here in place of P or R.
  [[noreturn]] void refuse_operator() const {
    const std::string word(scanner_.text());
    if (word == "multi" || word == "multilex" || word == "lex")
      scanner_.fail("A query with several objectives (" + in_quotes(word) + ") is not answered.");
    if (word == "quantile") scanner_.fail("A quantile ('quantile') is not answered.");
    if (word == "<" && scanner_.next().at("<")) scanner_.fail("A coalition of players ('<<') is not answered.");
    if (word == "filter") scanner_.fail("A nested 'filter' is not answered.");
    if (is_at_query(scanner_)) {
      if (word == "A" || word == "E")
        scanner_.fail("A path quantifier of CTL (" + in_quotes(word) + ") is not answered.");
      if (word[0] != 'T') refuse_long_run(word);
      scanner_.fail("An expected time (" + in_quotes(word) + ") is not answered. R counts steps if each has reward 1.");
    }
    if (looks_like_property(source_.text.substr(scanner_.span().begin))) refuse_calculation();
    scanner_.fail("A plain expression is not answered. Expected P or R, as in Pmax=? [ F \"goal\" ], but found " +
                  (scanner_.kind() == Scanner::Kind::end ? "nothing" : in_quotes(word)) + ".");
  }

  void read_query() {
    const Scanner at_operator = scanner_;
    const std::string word(scanner_.text());
    constexpr std::array<std::string_view, 6> operators = {"P", "Pmin", "Pmax", "R", "Rmin", "Rmax"};
    if (std::find(operators.begin(), operators.end(), word) == operators.end()) refuse_operator();
    scanner_.take();
    property_.is_reward = word[0] == 'R';
    const std::optional<Scanner> structure = property_.is_reward ? skip_structure() : std::nullopt;
    std::string extreme = word.substr(1);
    if (extreme.empty() && (scanner_.at("min") || scanner_.at("max"))) extreme = scanner_.take();
    read_threshold();
    const bool is_chain = names_.model != nullptr && names_.model->is_markov_chain;
    property_.maximises = is_chain          ? !property_.is_reward
                          : extreme.empty() ? !property_.threshold || property_.threshold->is_upper
                                            : extreme == "max";
    scanner_.expect("[");
    if (property_.is_reward) {
      read_goal();
    } else {
      property_.path = read_formula();
    }
    if (scanner_.at("{")) read_old_filter();
    scanner_.expect("]");
    if (extreme.empty() && !property_.threshold && !is_chain) {
      throw InputError(
          {"This world has choices, so say which " +
               std::string(property_.is_reward ? "reward: Rmin=? or Rmax=?." : "probability: Pmax=? or Pmin=?."),
           source_.place_of(at_operator.span()), property_.is_reward ? "" : "Pmax"});
    }
    if (property_.is_reward) find_structure(structure, at_operator);
  }

  /// Returns where its name or number stands.
  std::optional<Scanner> skip_structure() {
    if (!scanner_.skip("{")) return std::nullopt;
    const Scanner name = scanner_;
    if (name.kind() == Scanner::Kind::quoted) {
      scanner_.take();
    } else {
      parse_expression(scanner_);
    }
    scanner_.expect("}");
    if (scanner_.at("/")) scanner_.fail("A ratio of rewards is not answered.");
    return name;
  }

  void find_structure(std::optional<Scanner> named, const Scanner& at_operator) {
    const std::vector<std::string> all =
        names_.model != nullptr ? names_.model->reward_structures : std::vector<std::string>{"cost"};
    if (all.empty()) at_operator.fail("The model has no reward structure.");
    std::string name = all[0];
    if (named) {
      const Scanner at_name = *named;
      if (named->kind() == Scanner::Kind::quoted) {
        name = named->take_quoted("a name");
      } else {
        const double number = names_.scope.constant_value(parse_expression(*named), Type::integer, {source_});
        if (number < 1 || number > count_of(all))
          at_name.fail("The reward structures are numbered from 1 to " + format_count(count_of(all)) + ".");
        name = all[static_cast<std::size_t>(number) - 1];
      }
      if (std::find(all.begin(), all.end(), name) == all.end()) at_name.fail(no_reward_structure(name, all));
    }
    if (names_.model != nullptr) property_.reward_structure = name;
  }

  void read_threshold() {
    if (scanner_.skip("=")) {
      if (!scanner_.skip("?")) scanner_.fail("A threshold is written with <, <=, > or >=, and a question with =?.");
      return;
    }
    if (!scanner_.at("<") && !scanner_.at("<=") && !scanner_.at(">") && !scanner_.at(">="))
      scanner_.fail_for_lack_of("'=?' or a threshold such as >=0.5");
    const std::string_view comparison = scanner_.take();
    const Expression written = parse_comparison(scanner_);
    const double bound = names_.scope.constant_value(written, Type::real, {source_});
    if (!(bound >= 0) || (!property_.is_reward && bound > 1)) {
      source_.fail(written.span, std::string(property_.is_reward ? "A reward's threshold is at least 0"
                                                                 : "A probability's threshold is from 0 to 1") +
                                     ", not " + format_number(bound) + ".");
    }
    property_.threshold = {bound, comparison[0] == '<', comparison.size() == 1};
  }

  Syntax read_formula() {
    for (Scanner ahead = scanner_; ahead.kind() != Scanner::Kind::end; ahead.take()) {
      if (ahead.at("|") && ahead.next().at("|"))
        ahead.fail("A conditional probability ('||') is not answered. One '|' is 'or'.");
      if ((ahead.at("F") || ahead.at("U")) && (ahead.next().at("{") || ahead.next().at("^")))
        ahead.fail("A bound on a reward is not answered, only one on the steps.");
    }
    return read_path(parse_path_formula(scanner_), source_, vocabulary_, names_);
  }

  void read_goal() {
    if (scanner_.at("S") || scanner_.at("LRA")) refuse_long_run(std::string(scanner_.text()));
    const Scanner at_start = scanner_;
    const auto refuse = [&](const std::string& what) {
      at_start.fail(what + " is not answered, only the reward until a goal, as in [ F \"goal\" ].");
    };
    if (scanner_.at("C")) refuse("A cumulative reward ('C')");
    if (scanner_.at("I")) refuse("An instantaneous reward ('I')");
    property_.path = read_formula();
    const Syntax& path = property_.path;
    if (path.op != Operator::eventually || path.window || !is_propositional(path.operands[0]))
      refuse("The reward of such a formula");
  }

  void read_states(FilterKind kind) {
    const Scanner next = scanner_.next();
    if (scanner_.at("\"init\"") && (next.at(")") || next.at("}"))) {
      scanner_.take();
      property_.filter = {kind, {}, true};
      return;
    }
    const Expression states = parse_path_formula(scanner_);
    property_.filter = {kind, read_path(states, source_, vocabulary_, names_)};
    if (!is_propositional(property_.filter->states))
      source_.fail(states.span, "A filter picks states, so it cannot have a temporal operator.");
  }

  void require_fit(FilterKind kind, const Scanner& at_kind) const {
    const bool is_of_truths = kind == FilterKind::count || kind == FilterKind::forall || kind == FilterKind::exists;
    if (kind != FilterKind::state && is_of_truths != property_.threshold.has_value()) {
      at_kind.fail("The filter " + in_quotes(at_kind.text()) +
                   (is_of_truths ? " needs a threshold, such as P>=0.5." : " needs a question, such as Pmax=?."));
    }
  }

  void read_filter() {
    constexpr std::array<std::string_view, 8> kinds = {"min",   "max",    "avg",    "sum",
                                                       "count", "forall", "exists", "state"};
    scanner_ = scanner_.next().next();
    const Scanner at_kind = scanner_;
    const std::string_view word = scanner_.take();
    const auto* const found = std::find(kinds.begin(), kinds.end(),
                                        word == "+"   ? "sum"
                                        : word == "&" ? "forall"
                                        : word == "|" ? "exists"
                                                      : word);
    if (found == kinds.end()) {
      at_kind.fail("The filter " + in_quotes(word) +
                   " is not answered. These are: " + join({kinds.begin(), kinds.end()}, ", ") + ".");
    }
    const auto kind = static_cast<FilterKind>(found - kinds.begin());
    property_.filter = {kind, {}};
    scanner_.expect(",");
    read_query();
    require_fit(kind, at_kind);
    if (scanner_.skip(",")) read_states(kind);
    if (!scanner_.at(")") && scanner_.kind() == Scanner::Kind::symbol) refuse_calculation();
    scanner_.expect(")");
  }

  /// As in `[ F "goal" {"init"}{max} ]`.
  void read_old_filter() {
    if (property_.filter) scanner_.fail("A nested 'filter' is not answered.");
    scanner_.take();
    read_states(property_.threshold ? FilterKind::forall : FilterKind::state);
    scanner_.expect("}");
    if (!scanner_.skip("{")) return;
    if (!scanner_.at("min") && !scanner_.at("max")) scanner_.fail_for_lack_of("'min' or 'max'");
    property_.filter->kind = scanner_.at("min") ? FilterKind::min : FilterKind::max;
    require_fit(property_.filter->kind, scanner_);
    scanner_.take();
    scanner_.expect("}");
    if (scanner_.at("{"))
      scanner_.fail("A range of results is not answered. Ask for {min} and {max} in two properties.");
  }

  Scanner& scanner_;
  const Source& source_;
  const Vocabulary& vocabulary_;
  Names names_;
  Property property_;
};

ListedProperty read_listed(const Source& file, Span span, const Vocabulary& vocabulary, Names names) {
  const Source source{file.text.substr(0, span.end), file.path};
  Scanner scanner(source, span.begin);
  std::string_view name;
  if (scanner.kind() == Scanner::Kind::quoted && scanner.next().at(":")) {
    name = scanner.text().substr(1, scanner.text().size() - 2);
    scanner = scanner.next().next();
  }
  const Span query{scanner.span().begin, span.end};
  ListedProperty listed{std::string(name), std::string(source.text_of(query)), source.place_of(query)};
  try {
    listed.property = QueryReader(scanner, vocabulary, names).read();
  } catch (const InputError& error) {
    listed.refusal = error.diagnostic();
  } catch (const LimitError& error) {
    listed.refusal = error.diagnostic();
    listed.is_past_limit = true;
  }
  return listed;
}

}  // namespace

std::vector<ListedProperty> read_properties(const Source& source, const Vocabulary& vocabulary, Names names) {
  const PropertyFile file(source);
  std::vector<ListedProperty> listed;
  listed.reserve(file.properties.size());
  for (const Span span : file.properties) listed.push_back(read_listed(source, span, vocabulary, names));
  return listed;
}

}  // namespace lcp::prism

#include "worlds/prism/declarations.hpp"

#include <algorithm>
#include <utility>

#include "support/text.hpp"

namespace lcp::prism {
namespace {

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool is_known_model_type(std::string_view word) {
  return is_among(word, {"mdp", "nondeterministic", "dtmc", "probabilistic"});
}

bool is_other_model_type(std::string_view word) {
  return is_among(word, {"ctmc", "stochastic", "ctmdp", "pta", "pomdp", "popta", "ma", "lts", "smg", "csg", "tptg",
                         "stpg", "idtmc", "imdp"});
}

class ModelParser {
 public:
  explicit ModelParser(const Source& source) : scanner_(source, 0) {}

  Declarations parse() && {
    while (scanner_.kind() != Scanner::Kind::end) parse_declaration();
    if (model_.modules.empty()) scanner_.fail_for_lack_of("a module");
    return std::move(model_);
  }

 private:
  void parse_declaration() {
    const std::string_view word = scanner_.text();
    if (is_other_model_type(word))
      scanner_.fail("This is a model of type " + in_quotes(word) + ". Only 'mdp' and 'dtmc' can be read.");
    if (is_known_model_type(word)) return parse_model_type();
    if (is_among(word, {"const", "rate", "prob"})) return model_.constants.push_back(parse_constant(scanner_));
    if (word == "init") return parse_initial_states();
    if (scanner_.skip("formula")) return model_.formulas.push_back(parse_definition(scanner_, false, parse_expression));
    if (scanner_.skip("label")) return model_.labels.push_back(parse_definition(scanner_, true, parse_expression));
    if (scanner_.skip("global")) return model_.globals.push_back(parse_variable());
    if (scanner_.skip("module")) return parse_module();
    if (scanner_.skip("rewards")) return parse_rewards();
    if (word == "system")
      scanner_.fail(
          "'system ... endsystem' cannot be read. Without it, all modules synchronise on their common actions.");
    if (is_among(word, {"observables", "observable", "player"}))
      scanner_.fail(in_quotes(word) + " belongs to another type of model. Only 'mdp' and 'dtmc' can be read.");
    scanner_.fail(
        "Expected a declaration, but found " + in_quotes(word) + "." +
        did_you_mean(word, {"mdp", "dtmc", "const", "formula", "label", "global", "module", "rewards", "init"}));
  }

  void parse_model_type() {
    if (std::exchange(has_type_, true)) scanner_.fail("The type of the model is given twice.");
    model_.is_markov_chain = is_among(scanner_.take(), {"dtmc", "probabilistic"});
  }

  void parse_initial_states() {
    if (model_.initial) scanner_.fail("There may be only one 'init ... endinit'.");
    scanner_.take();
    model_.initial = parse_expression(scanner_);
    scanner_.expect("endinit");
  }

  Declarations::Variable parse_variable() {
    const Span span = scanner_.span();
    Declarations::Variable variable{
        scanner_.take_name("a variable, a command or 'endmodule'"), span, Type::integer, {}, {}};
    scanner_.expect(":");
    if (scanner_.at("clock"))
      scanner_.fail("Clocks belong to models of type 'pta'. Only 'mdp' and 'dtmc' can be read.");
    if (scanner_.skip("bool")) {
      variable.type = Type::boolean;
    } else if (!scanner_.skip("int")) {
      if (!scanner_.skip("[")) scanner_.fail_for_lack_of("'bool', 'int' or a range such as [0..9]");
      variable.range.push_back(parse_expression(scanner_));
      scanner_.expect("..");
      variable.range.push_back(parse_expression(scanner_));
      scanner_.expect("]");
    }
    if (scanner_.skip("init")) variable.initial = parse_expression(scanner_);
    scanner_.expect(";");
    return variable;
  }

  void parse_module() {
    const Span span = scanner_.span();
    Declarations::Module declared{scanner_.take_name("the module's name"), span};
    if (scanner_.skip("=")) {
      parse_renaming(declared);
      scanner_.expect("endmodule");
    }
    while (declared.original.empty() && !scanner_.skip("endmodule")) {
      if (scanner_.at("[")) {
        declared.commands.push_back(parse_command());
      } else {
        declared.variables.push_back(parse_variable());
      }
    }
    model_.modules.push_back(std::move(declared));
  }

  void parse_renaming(Declarations::Module& declared) {
    declared.original = scanner_.take_name("the name of a module");
    scanner_.expect("[");
    do {
      const Span span = scanner_.span();
      const std::string old_name = scanner_.take_name("a name");
      scanner_.expect("=");
      if (!declared.renaming.emplace(old_name, scanner_.take_name("its new name")).second)
        scanner_.source().fail(span, in_quotes(old_name) + " is renamed twice.");
    } while (scanner_.skip(","));
    scanner_.expect("]");
  }

  std::string parse_action() {
    scanner_.expect("[");
    std::string action = scanner_.at("]") ? "" : scanner_.take_name("an action or ']'");
    scanner_.expect("]");
    return action;
  }

  Declarations::Command parse_command() {
    const std::size_t begin = scanner_.span().begin;
    Declarations::Command command{parse_action(), {}, parse_expression(scanner_), {}};
    command.span = scanner_.span_from(begin);
    scanner_.expect("->");
    if (at_assignment() || (scanner_.at("true") && !scanner_.next().at("?"))) {
      command.updates.push_back({{Op::integer, command.span, 1}, parse_assignments()});
    } else {
      do {
        if (scanner_.at("["))
          scanner_.fail("Intervals of probabilities cannot be read, only 'mdp' and 'dtmc' with exact ones.");
        if (at_assignment()) scanner_.fail("This update lacks its probability, as in 0.5:(x'=1).");
        Expression probability = parse_expression(scanner_);
        scanner_.expect(":");
        command.updates.push_back({std::move(probability), parse_assignments()});
      } while (scanner_.skip("+"));
    }
    scanner_.expect(";");
    return command;
  }

  bool at_assignment() const { return scanner_.at("(") && scanner_.next().next().at("'"); }

  std::vector<Declarations::Assignment> parse_assignments() {
    std::vector<Declarations::Assignment> assignments;
    if (scanner_.skip("true")) return assignments;
    do {
      if (!at_assignment()) scanner_.fail_for_lack_of("an update such as (x'=x+1)");
      const std::size_t begin = scanner_.span().begin;
      scanner_.take();
      std::string variable = scanner_.take_name("a variable");
      scanner_.take();
      scanner_.expect("=");
      Expression value = parse_expression(scanner_);
      scanner_.expect(")");
      assignments.push_back({std::move(variable), scanner_.span_from(begin), std::move(value)});
    } while (scanner_.skip("&"));
    return assignments;
  }

  void parse_rewards() {
    Declarations::RewardStructure structure{std::to_string(model_.reward_structures.size() + 1), {}};
    const Span span = scanner_.span();
    if (scanner_.kind() == Scanner::Kind::quoted) structure.name = scanner_.take_quoted("a name");
    for (const Declarations::RewardStructure& other : model_.reward_structures) {
      if (other.name == structure.name)
        scanner_.source().fail(span, "Two reward structures are named " + in_quotes(other.name) + ".");
    }
    while (!scanner_.skip("endrewards")) {
      const std::size_t begin = scanner_.span().begin;
      Declarations::Reward reward{
          scanner_.at("[") ? std::optional(parse_action()) : std::nullopt, {}, parse_expression(scanner_), {}};
      scanner_.expect(":");
      reward.value = parse_expression(scanner_);
      reward.span = scanner_.span_from(begin);
      scanner_.expect(";");
      structure.rewards.push_back(std::move(reward));
    }
    model_.reward_structures.push_back(std::move(structure));
  }

  Scanner scanner_;
  Declarations model_;
  bool has_type_ = false;
};

}  // namespace

Declarations::Definition parse_constant(Scanner& scanner) {
  const bool is_real = scanner.take() != "const" || scanner.skip("double");
  const Type type = is_real ? Type::real : !scanner.skip("int") && scanner.skip("bool") ? Type::boolean : Type::integer;
  const Span span = scanner.span();
  Declarations::Definition constant{scanner.take_name("a name"), span, {}, type};
  if (scanner.skip("=")) constant.value = parse_expression(scanner);
  scanner.expect(";");
  return constant;
}

Declarations::Definition parse_definition(Scanner& scanner, bool is_quoted, Expression (*parse_value)(Scanner&)) {
  const Span span = scanner.span();
  std::string name = is_quoted ? scanner.take_quoted("a name") : scanner.take_name("a name");
  scanner.expect("=");
  Declarations::Definition definition{std::move(name), span, parse_value(scanner)};
  scanner.expect(";");
  return definition;
}

Declarations parse_model(const Source& source) { return ModelParser(source).parse(); }

bool looks_like_model(std::string_view text) {
  const Source source{text, ""};
  const Scanner scanner(source, 0);
  const std::string_view word = scanner.text();
  return is_known_model_type(word) || is_other_model_type(word) ||
         is_among(word, {"const", "formula", "label", "global", "module", "rewards", "init"}) ||
         (scanner.kind() == Scanner::Kind::word && text.find("endmodule") != std::string_view::npos);
}

}  // namespace lcp::prism

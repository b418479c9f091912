#pragma once

#include <map>
#include <string>

#include "worlds/parameters.hpp"
#include "worlds/prism/code.hpp"

namespace lcp::prism {

using Renaming = std::map<std::string, std::string>;

/// Knows what names mean, and so compiles expressions. Constants and formulas may be declared in any order.
class Scope {
 public:
  /// Where an expression stands.
  struct Context {
    const Source& source;
    const Renaming* renaming = nullptr;
  };

  /// The constants and formulas of one text. The scope refers to both.
  struct Unit {
    const Source* source;
    const Declarations* declarations;
  };

  /// Variables are added later.
  Scope(const std::vector<Unit>& units, const GivenConstants& given);

  /// No other variable may have the name.
  void add_variable(const std::string& name, Index variable, Type type);
  bool knows(const std::string& name) const { return symbols_.contains(name); }
  /// `none` if the name is not a variable's.
  Index variable_named(const std::string& name) const;
  std::vector<std::string> names() const;

  /// An integer serves where a real number is expected. Throws `InputError` or `LimitError`.
  Term compile(const Expression& expression, Type expected, const Context& context);
  /// The same for an expression that may not depend on variables.
  double constant_value(const Expression& expression, Type expected, const Context& context);

  const Code& code() const { return code_; }

 private:
  struct Symbol {
    const Source* source = nullptr;
    const Declarations::Definition* definition = nullptr;
    bool is_formula = false;
    Index variable = none;
    /// A formula has one term for each renaming. Nothing while it is being compiled.
    std::map<const Renaming*, std::optional<Term>> terms = {};
  };

  void declare(Symbol symbol);
  void give(const std::string& name, const GivenConstant& given);
  Term compile_any(const Expression& expression, const Context& context, std::size_t depth);
  Term compile_as(const Expression& expression, Type expected, const Context& context, std::size_t depth);
  Term resolve(const Expression& name, const Context& context, std::size_t depth);
  Term define_constant(const Symbol& symbol, std::size_t depth);
  double value_of(Term term, const Source& source, Span span) const;

  Code code_;
  std::map<std::string, Symbol> symbols_;
};

/// The name after renaming.
const std::string& renamed(const std::string& name, const Renaming* renaming);

}  // namespace lcp::prism

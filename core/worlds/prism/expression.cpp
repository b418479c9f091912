#include "worlds/prism/expression.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <utility>

#include "support/limits.hpp"
#include "support/text.hpp"

namespace lcp::prism {
namespace {

enum Strength {
  of_path,
  of_conditional,
  of_implication,
  of_iff,
  of_or,
  of_and,
  of_equality,
  of_order,
  of_sum,
  of_product,
  of_power,
  of_minus
};

struct Infix {
  std::string_view text;
  Op op;
  Strength strength;
};

constexpr std::array<Infix, 15> infixes = {{{"=>", Op::implication, of_implication},
                                            {"<=>", Op::equivalence, of_iff},
                                            {"|", Op::disjunction, of_or},
                                            {"&", Op::conjunction, of_and},
                                            {"=", Op::equal, of_equality},
                                            {"!=", Op::unequal, of_equality},
                                            {"<", Op::less, of_order},
                                            {"<=", Op::at_most, of_order},
                                            {">", Op::greater, of_order},
                                            {">=", Op::at_least, of_order},
                                            {"+", Op::plus, of_sum},
                                            {"-", Op::subtract, of_sum},
                                            {"*", Op::times, of_product},
                                            {"/", Op::divide, of_product},
                                            {"^", Op::power, of_power}}};

/// Precedence climbing.
class ExpressionParser {
 public:
  ExpressionParser(Scanner& scanner, bool in_property) : scanner_(scanner), in_property_(in_property) {}

  Expression parse(int weakest, std::size_t depth) {
    if (depth > limit::expression_nesting) refuse_nesting(scanner_.source(), scanner_.span());
    if (weakest == of_path && in_property_) return parse_binary_temporal(depth);
    const std::size_t begin = scanner_.span().begin;
    Expression left = parse_operand(weakest, depth);
    while (const Infix* infix = infix_ahead(weakest)) {
      const bool is_list = infix->op == Op::plus || infix->op == Op::times || infix->op == Op::conjunction ||
                           infix->op == Op::disjunction;
      left = around(infix->op, std::move(left), begin);
      do {
        scanner_.take();
        adopt(left, parse(infix->strength + (infix->op == Op::implication ? 0 : 1), depth + 1));
      } while (is_list && scanner_.at(infix->text));
      if (infix->op == Op::power && scanner_.at("^"))
        scanner_.fail("Tools differ on which '^' comes first. Say so with brackets.");
    }
    if (weakest > of_conditional || !scanner_.skip("?")) return left;
    left = around(Op::conditional, std::move(left), begin);
    adopt(left, parse(of_conditional, depth + 1));
    scanner_.expect(":");
    adopt(left, parse(of_conditional, depth + 1));
    return left;
  }

 private:
  const Infix* infix_ahead(int weakest) const {
    for (const Infix& infix : infixes) {
      if (infix.strength >= weakest && scanner_.at(infix.text)) return &infix;
    }
    return nullptr;
  }

  void adopt(Expression& parent, Expression operand) const {
    parent.height = std::max(parent.height, operand.height + 1);
    parent.span = scanner_.span_from(parent.span.begin);
    if (parent.height > limit::expression_nesting) refuse_nesting(scanner_.source(), operand.span);
    parent.operands.push_back(std::move(operand));
  }

  Expression around(Op op, Expression operand, std::size_t begin) const {
    Expression parent{op, {begin, begin}};
    adopt(parent, std::move(operand));
    return parent;
  }

  bool at_letter(std::string_view letters) const {
    return in_property_ && scanner_.text().size() == 1 && letters.find(scanner_.text()) != std::string_view::npos;
  }

  Expression parse_operand(int weakest, std::size_t depth) {
    const Span first = scanner_.span();
    if (scanner_.skip("!"))
      return around(Op::negation, parse(std::max<int>(weakest, of_equality), depth + 1), first.begin);
    if (scanner_.skip("-")) return around(Op::minus, parse(of_minus, depth + 1), first.begin);
    if (scanner_.skip("(")) {
      Expression inner = parse(of_path, depth + 1);
      scanner_.expect(")");
      return inner;
    }
    if (scanner_.kind() == Scanner::Kind::number) return parse_number();
    if (scanner_.at("true") || scanner_.at("false")) return {Op::boolean, first, scanner_.take() == "true" ? 1.0 : 0.0};
    if (scanner_.kind() == Scanner::Kind::quoted) {
      if (!in_property_) scanner_.fail("A label in quotes can be used only in a task. Here, use a formula.");
      return {Op::label, first, 0, scanner_.take_quoted("a label")};
    }
    if (in_property_ && is_at_query(scanner_)) {
      scanner_.fail("A nested " + in_quotes(scanner_.text()) +
                    " is not answered: a property has one P or R, around a formula of LTL.");
    }
    if (at_letter("XFG"))
      scanner_.fail("In a PRISM property, this operator and its operand need brackets, as in (F \"a\") & (G \"b\").");
    return parse_name(depth);
  }

  Expression parse_number() {
    const Span span = scanner_.span();
    const std::string digits(scanner_.take());
    const bool whole = digits.find_first_of(".eE") == std::string::npos;
    const double number = std::strtod(digits.c_str(), nullptr);
    if (number > (whole ? limit::whole_number : 1e308)) scanner_.source().fail(span, "This number is too large.");
    return {whole ? Op::integer : Op::real, span, number};
  }

  Expression parse_name(std::size_t depth) {
    Expression named{Op::name, scanner_.span()};
    const bool old_style = scanner_.skip("func");
    if (old_style) scanner_.expect("(");
    const bool is_function = old_style || scanner_.at("min") || scanner_.at("max");
    named.name =
        scanner_.at("min") || scanner_.at("max") ? std::string(scanner_.take()) : scanner_.take_name("an expression");
    if (!is_function && !scanner_.at("(")) return named;
    scanner_.expect(old_style ? "," : "(");
    named.op = Op::call;
    do {
      adopt(named, parse(of_conditional, depth + 1));
    } while (scanner_.skip(","));
    scanner_.expect(")");
    named.span = scanner_.span_from(named.span.begin);
    return named;
  }

  Expression parse_binary_temporal(std::size_t depth) {
    const std::size_t begin = scanner_.span().begin;
    Expression left = parse_unary_temporal(depth);
    if (!at_letter("UWR")) return left;
    left = finish_temporal(around(Op::temporal, std::move(left), begin), depth);
    if (at_letter("UWR")) scanner_.fail("In a PRISM property, a second U, W or R needs brackets.");
    return left;
  }

  Expression parse_unary_temporal(std::size_t depth) {
    if (depth > limit::task_nesting) refuse_nesting(scanner_.source(), scanner_.span());
    return at_letter("XFG") ? finish_temporal({Op::temporal, scanner_.span()}, depth) : parse(of_conditional, depth);
  }

  /// Reads the operator's letter, its bounds and its last operand.
  Expression finish_temporal(Expression node, std::size_t depth) {
    node.name = scanner_.take();
    std::vector<Expression> bounds;
    if (scanner_.skip("[")) {
      node.name += "[";
      bounds.push_back(parse(of_sum, depth + 1));
      scanner_.expect(",");
      bounds.push_back(parse(of_sum, depth + 1));
      scanner_.expect("]");
    } else if (const Infix* infix = infix_ahead(of_equality);
               infix != nullptr && is_comparison(infix->op) && infix->op != Op::unequal) {
      node.name += scanner_.take();
      // In `F<=k (a)`, k is no function.
      const Span span = scanner_.span();
      const bool is_plain_name = scanner_.kind() == Scanner::Kind::word && scanner_.next().at("(");
      bounds.push_back(is_plain_name ? Expression{Op::name, span, 0, scanner_.take_name("a bound")}
                                     : parse(of_sum, depth + 1));
    }
    adopt(node, parse_unary_temporal(depth + 1));
    for (Expression& bound : bounds) adopt(node, std::move(bound));
    return node;
  }

  Scanner& scanner_;
  bool in_property_;
};

}  // namespace

Expression parse_expression(Scanner& scanner) { return ExpressionParser(scanner, false).parse(of_conditional, 0); }
Expression parse_comparison(Scanner& scanner) { return ExpressionParser(scanner, false).parse(of_equality, 0); }
Expression parse_path_formula(Scanner& scanner) { return ExpressionParser(scanner, true).parse(of_path, 0); }

bool is_at_query(const Scanner& scanner) {
  constexpr std::array<std::string_view, 14> operators = {"P",    "Pmin", "Pmax", "R",      "Rmin",   "Rmax", "S",
                                                          "Smin", "Smax", "LRA",  "LRAmin", "LRAmax", "Tmin", "Tmax"};
  Scanner ahead = scanner.next();
  if (scanner.at("A") || scanner.at("E")) return ahead.skip("[") && !ahead.at("]");
  if (!scanner.at("T") && std::find(operators.begin(), operators.end(), scanner.text()) == operators.end())
    return false;
  if (scanner.text().starts_with("R") && ahead.at("{")) return true;
  if (!ahead.skip("min")) ahead.skip("max");
  if (ahead.skip("=")) return ahead.at("?") || ahead.next().at("[");
  if (!ahead.skip("<") && !ahead.skip("<=") && !ahead.skip(">") && !ahead.skip(">=")) return false;
  // A variable may have the same name. Only after a query's bound does a square bracket follow.
  constexpr int most_operands = 8;
  for (int operand = 0; operand < most_operands; ++operand) {
    while (ahead.skip("(") || ahead.skip("-")) {
    }
    if (ahead.kind() != Scanner::Kind::number && ahead.kind() != Scanner::Kind::word) return false;
    ahead.take();
    while (ahead.skip(")")) {
    }
    if (!ahead.skip("+") && !ahead.skip("-") && !ahead.skip("*") && !ahead.skip("/") && !ahead.skip("^")) break;
  }
  return ahead.at("[");
}

void refuse_nesting(const Source& source, Span span) {
  throw LimitError({"This is nested too deep: an expression may have " + format_count(limit::expression_nesting) +
                        " levels, and a task " + format_count(limit::task_nesting) + ". No option raises these limits.",
                    source.place_of(span)});
}

}  // namespace lcp::prism

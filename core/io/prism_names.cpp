#include "io/prism_names.hpp"

#include <set>
#include <sstream>

#include "ltl/spellings.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

std::set<std::string> reserved_words() {
  std::istringstream words(
      "A C E F G I P R S U W X Pmax Pmin Rmax Rmin array bool ceil clock const ctmc deadlock double dtmc endinit "
      "endinvariant "
      "endmodule endobservables endrewards endsystem false filter floor formula func global init int invariant label "
      "ma max mdp min "
      "module nondeterministic observable observables of pomdp popta prob probabilistic pta rate rewards s smg "
      "stochastic system true");
  std::set<std::string> reserved;
  for (std::string word; words >> word;) reserved.insert(word);
  return reserved;
}

}  // namespace

std::vector<std::string> as_identifiers(const std::vector<std::string>& names, const std::vector<std::string>& taken) {
  std::set<std::string> used = reserved_words();
  used.insert(taken.begin(), taken.end());
  std::vector<std::string> identifiers;
  for (const std::string& name : names) {
    std::string word;
    for (const char character : name.substr(0, 100))
      word += std::isalnum(static_cast<unsigned char>(character)) != 0 && character > 0 ? character : '_';
    if (word.empty() || std::isdigit(word[0]) != 0) word.insert(0, "_");
    const std::string stem = word;
    for (int number = 2; !used.insert(word).second; ++number) word = stem + "_" + std::to_string(number);
    identifiers.push_back(word);
  }
  return identifiers;
}

std::string as_path_formula(const Syntax& task, const std::map<std::string, std::string>& identifiers) {
  if (task.op == Operator::label) return "\"" + identifiers.at(task.label) + "\"";
  std::vector<std::string> operands;
  for (const Syntax& operand : task.operands) {
    const std::string text = as_path_formula(operand, identifiers);
    operands.push_back(operand.operands.empty() ? text : "(" + text + ")");
  }
  const TimeWindow window = task.window.value_or(TimeWindow{1, 1});
  std::string op(usual_spelling(task.op));
  switch (task.op) {
    case Operator::implication: return join(operands, " => ");
    case Operator::equivalence: return join(operands, " <=> ");
    case Operator::exclusive_or: return "!(" + join(operands, " <=> ") + ")";
    case Operator::strong_release: return "!((!" + operands[0] + ") W (!" + operands[1] + "))";
    case Operator::next: op = task.window ? "F" : "X"; break;
    default: break;
  }
  if (task.window)
    op += window.first == 0 ? "<=" + std::to_string(window.last)
                            : "[" + std::to_string(window.first) + "," + std::to_string(window.last) + "]";
  return operands.empty() ? op : operands.size() == 1 ? op + " " + operands[0] : join(operands, " " + op + " ");
}

}  // namespace lcp

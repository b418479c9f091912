#include "formats/prism/prism_names.hpp"

#include <set>

#include "support/text.hpp"

namespace lcp {
namespace {

std::set<std::string> reserved_words() {
  const std::vector<std::string> words = split_at(
      "A C E F G I P R S U W X Pmax Pmin Pmaxmax Pmaxmin Pminmax Pminmin Rmax Rmin Rmaxmax Rmaxmin Rminmax Rminmin "
      "array atLeastOneOf atMostOneOf bool ceil clock const csg ctmc ctmdp deadlock double dtmc endinit endinvariant "
      "endmodule endobservables endplayer endrewards endsystem exactlyOneOf false filter floor formula func global "
      "init int invariant label lts ma max maxmax maxmin mdp min minmax minmin module nondeterministic observable "
      "observables of player pomdp popta prob probabilistic pta rate rewards s smg stochastic system tptg true",
      ' ');
  return {words.begin(), words.end()};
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

}  // namespace lcp

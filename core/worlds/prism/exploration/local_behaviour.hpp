#pragma once

#include "worlds/prism/exploration/program.hpp"

namespace lcp::prism {

/// What each module does in a state, and which labels hold. All of it is worked out once for each local state, and
/// remembered as far as there is room. It refers to its arguments, and throws `InputError`.
class LocalBehaviour {
 public:
  /// A command whose guard holds.
  struct Enabled {
    const Command* command;
    Index action;
    Index name;  ///< Of a choice that it makes alone; else `none`.
    Index owner;
    IndexRange branches = {0, 0};  ///< Found only once it takes part in a choice: until then, it may be out of range.
  };

  struct Offer {
    IndexRange enabled;
    ActionBits blocked;  ///< The actions that the module knows, but has no enabled command for.
  };

  LocalBehaviour(const Program& program, const PrismInfo& info);

  /// The rest is about this state. Numbers of commands and branches last until the next.
  void enter(const Word* packed) {
    packed_ = packed;
    unpacked_ = nullptr;
    ++visit_;
    if (remembered_words_ > most_remembered_words) forget();
  }

  Offer offer_of(Index owner) {
    const Index local = modules_[owner].local_states.number(packed_);
    return local < modules_[owner].offers.size() ? modules_[owner].offers[local] : add_offer(owner);
  }
  const Enabled& enabled(Index number) const { return enabled_[number]; }
  IndexRange branches_of(Index number) {
    Enabled& command = enabled_[number];
    return command.branches.empty() ? command.branches = find_branches(command) : command.branches;
  }
  double probability(Index branch) const { return probabilities_[branch]; }
  /// The bits of a packed state that the branch changes.
  const Word* flips(Index branch, Index width) const { return &flips_[std::size_t{branch} * width]; }
  /// Without "init" and "deadlock".
  std::span<const Index> labels() {
    const Index local = label_states_.number(packed_);
    if (local == labels_.size()) add_labels();
    return labels_[local];
  }

  /// Only those variables are sure to be up to date.
  const Valuation& values_of(const std::vector<Index>& variables);

  /// The first since the last call, about probabilities that had to be scaled.
  std::optional<Diagnostic> take_warning() { return std::exchange(warning_, std::nullopt); }
  /// The message lacks the state and its full stop.
  Diagnostic in_this_state(const std::string& message, Span place) const;

 private:
  /// About what a processor's second cache holds.
  static constexpr std::size_t most_remembered_words = 1U << 17U;

  struct ModuleMemory {
    LocalStates local_states;
    std::vector<Offer> offers = {};
  };

  struct Computed {
    std::uint64_t visit = 0;
    double value = 0;
  };

  void forget();
  void add_labels();
  Offer add_offer(Index owner);
  IndexRange find_branches(const Enabled& enabled);
  void assign(const Assignment& assignment, Word* flips);
  double evaluate(Term term, Span place);
  bool holds(const Guard& guard);

  const Program& program_;
  const PrismInfo& info_;
  const Code& code_;
  std::vector<ModuleMemory> modules_;
  std::vector<Enabled> enabled_;
  std::vector<double> probabilities_;
  std::vector<Word> flips_;
  LocalStates label_states_;
  Rows labels_;
  std::size_t remembered_words_ = 0;
  std::optional<Diagnostic> warning_;

  const Word* packed_ = nullptr;
  std::uint64_t visit_ = 0;
  Valuation values_;
  const std::vector<Index>* unpacked_ = nullptr;
  std::vector<Computed> computed_;  ///< By term: commands often share a formula.
};

}  // namespace lcp::prism

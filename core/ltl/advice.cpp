#include "ltl/advice.hpp"

#include <algorithm>
#include <initializer_list>
#include <utility>

#include "support/text.hpp"

namespace lcp {
namespace {

/// `phrases` are separated by semicolons. `meaning` is a spelling of ours, a sentence if none is safe, or empty for a
/// filler.
struct Idiom {
  std::string_view phrases;
  std::string_view meaning;
};

constexpr std::string_view advice_on_bounds =
    "A time bound follows its operator: 'F<=5 a' is within 5 steps, 'X[5] a' just after 5, and 'G<=5 a' all along.";
constexpr std::string_view advice_on_brackets = "Only round brackets group a formula.";
constexpr std::string_view advice_on_the_past =
    "A task speaks only of now and later. For 'no a before b', write '!a W b'.";
constexpr std::string_view advice_on_sequences = "For 'a, and later b', write 'F(a & XF b)'.";
constexpr std::string_view advice_on_rules =
    "For 'whenever a, then b', write 'G(a -> b)', or 'G(a -> F b)' if b may come later.";

/// Verbs that mean F where no other operator says when.
constexpr std::string_view verbs_of_reaching = "reach;visit;go to;get to;get;collect;find;touch;enter";

const std::initializer_list<Idiom> prefix_idioms = {
    {"finally;sometimes;sometime;later;future;at some point;f;< >;\\diamond;\\lozenge", "F"},
    {verbs_of_reaching, "F"},
    {"the;at;in;on;be at;be in", ""},
    {"globally;forever;for ever;henceforth;invariantly;g;[ ];\\box;\\square", "G"},
    {"infinitely often;repeatedly;again and again;gf", "GF"},
    {"fg", "FG"},
    {"x;n;\\bigcirc;\\circ", "X"},
    {"never;avoid", "G !"},
    {"\\neg;\\lnot;-", "!"},
    {"no;don't;do not", "'!a' says that a does not hold now, and 'G !a' that it never does."},
    {"stay;keep;remain", "'G a' says that a holds from now on, and 'FG a' from some point on."},
    {"if;when;whenever;after;every time", advice_on_rules},
    {"first;then", advice_on_sequences},
    {"either;both;neither", "Write 'a | b' for either, 'a & b' for both, and '!(a | b)' for neither."},
    {"ag;af;ax;eg;ef;ex;a g;a f;e g;e f;forall;exists;∀;∃",
     "A task speaks of one run, so it has no A or E. Write G, F or X alone."},
    {"once;previously;historically;yesterday", advice_on_the_past},
    {"within;for;>;=;^", advice_on_bounds},
    {"[;{", advice_on_brackets},
};

const std::initializer_list<Idiom> infix_idioms = {
    {"==>;===>;->>;=>>;- >;= >;only if;imply;⟹;⟶;⊃;\\implies;\\rightarrow;\\to", "->"},
    {"iff;if and only if;equals;<==>;===;==;=;≡;⟺;⟷;\\iff;\\leftrightarrow", "<->"},
    {"!==;!=;=/=;/=;≠;\\oplus", "xor"},
    {"but;*;·;\\land;\\wedge", "&"},
    {"+;\\lor;\\vee", "|"},
    {"till;til;u", "U"},
    {"unless;weak until;w", "W"},
    {"releases;release;r", "R"},
    {"before", "For 'a before b', write '!b U a'. If a need not happen at all, write '!b W a'."},
    {"then;followed by", "For 'a, and later b', write 'F(a & XF b)'. For 'if a, then b', write 'a -> b'."},
    {"after", "For 'b after a', write 'F(a & XF b)'. For 'b after every a', write 'G(a -> F b)'."},
    {"while;without;avoiding;but not",
     "For 'reach a without b on the way', write '!b U a'. For 'never b', add '& G !b'."},
    {"if;when;whenever", advice_on_rules},
    {"<-;<==;←", "An implication points to the right: 'a -> b'."},
    {"nor;nand", "Write '!(a | b)' for neither, and '!(a & b)' for not both."},
    {"else", "For 'if a, then b, else c', write '(a -> b) & (!a -> c)'."},
    {"since", advice_on_the_past},
    {"within;in;for", advice_on_bounds},
    {",", "Join the parts with '&' for all of them, or with '|' for at least one."},
    {"<;>", "A label holds or does not, so it cannot be compared. For 'if a, then b', write 'a -> b'."},
    {"];}", advice_on_brackets},
};

/// A place in a task, from which to look ahead.
struct TaskCursor {
  std::string_view task;
  std::size_t position;

  std::string_view rest() const { return task.substr(position); }
  std::string_view word() const { return rest().substr(0, word_bytes(rest())); }
  std::string_view up_to(TaskCursor end) const { return task.substr(position, end.position - position); }

  /// So many bytes on, and past the spaces there.
  TaskCursor after(std::size_t bytes) const {
    TaskCursor next{task, position + bytes};
    while (const std::size_t space = space_bytes(next.rest())) next.position += space;
    return next;
  }

  /// The length of the phrase if it stands here in any case, and not as the start of a longer word; else 0.
  std::size_t match(std::string_view phrase) const {
    if (lower_case(std::string(rest().substr(0, phrase.size()))) != lower_case(std::string(phrase))) return 0;
    const bool runs_on =
        word_bytes(phrase.substr(phrase.size() - 1)) > 0 && word_bytes(rest().substr(phrase.size())) > 0;
    return runs_on ? 0 : phrase.size();
  }

  std::size_t match_any(std::string_view phrases) const {
    std::size_t longest = 0;
    for (std::size_t begin = 0, end = 0; begin < phrases.size(); begin = end + 1) {
      end = std::min(phrases.find(';', begin), phrases.size());
      longest = std::max(longest, match(phrases.substr(begin, end - begin)));
    }
    return longest;
  }

  /// The meaning of the longest phrase that stands here, and its length.
  std::pair<std::string_view, std::size_t> idiom(std::initializer_list<Idiom> idioms) const {
    std::pair<std::string_view, std::size_t> longest;
    for (const Idiom& candidate : idioms) {
      if (const std::size_t bytes = match_any(candidate.phrases); bytes > longest.second)
        longest = {candidate.meaning, bytes};
    }
    return longest;
  }

  std::optional<Operator> op() const {
    const auto symbol = leading_symbol(rest());
    return symbol ? symbol->op : word_operator(word());
  }

  bool ends_operand() const { return rest().empty() || rest()[0] == ')' || is_infix(op().value_or(Operator::label)); }

  /// The first of the phrases outside inner brackets, or else the end of the bracket that this is in.
  TaskCursor find(std::string_view phrases) const {
    TaskCursor at = *this;
    for (int depth = 0; !at.rest().empty(); at = at.after(std::max<std::size_t>(1, at.word().size()))) {
      if (at.rest()[0] == '"') at.position = std::min(task.find('"', at.position + 1), task.size() - 1);
      depth += at.rest()[0] == '(' ? 1 : at.rest()[0] == ')' ? -1 : 0;
      if (depth < 0 || (depth == 0 && at.match_any(phrases) > 0)) break;
    }
    return at;
  }
};

class Adviser {
 public:
  Adviser(TaskCursor here, const Token& before, const Vocabulary* vocabulary)
      : here_(here), before_(before), vocabulary_(vocabulary) {}

  std::optional<Diagnostic> about_operand() const {
    if (auto advice = about_names()) return advice;
    const std::string_view word = here_.word();
    const bool follows_temporal = before_.op >= Operator::next && before_.op <= Operator::strong_release;
    if (auto advice = about_conditional()) return advice;
    const auto [meaning, bytes] = here_.idiom(prefix_idioms);
    const TaskCursor operand = here_.after(bytes);
    const bool is_stray_sign = meaning == advice_on_bounds && word.empty() && !follows_temporal;
    if (bytes > 0 && !operand.ends_operand() && !is_stray_sign) {
      const bool is_verb = here_.match_any(verbs_of_reaching) > 0;
      // After F or U it adds nothing, and after G or X it may mean either.
      const bool is_needless = meaning.empty() || (is_verb && follows_temporal);
      if (is_needless) {
        Diagnostic advice = remark(bytes, "Leave it out: a label says that the agent is there.");
        if (is_verb && (before_.op == Operator::always || before_.op == Operator::next)) return advice;
        const std::string_view kept = operand.rest().substr(0, character_bytes(operand.rest()));
        return Diagnostic{advice.message, place(here_, here_.up_to(operand).size() + kept.size()), std::string(kept)};
      }
      if ((is_verb || meaning == "G !") && takes_in_more(operand)) {
        return remark(bytes, is_verb ? "Write 'F a & F b' for both, 'F(a | b)' for either, and '!b U a' for a before b."
                                     : "For 'never a or b', write 'G !(a | b)'. For 'no a until b', write '!a U b'.");
      }
      return respell(bytes, meaning);
    }
    const std::string_view count = word.substr(std::min(word.find_first_not_of("XFGU_"), word.size()));
    if (!count.empty() && std::all_of(count.begin(), count.end(), is_digit) && vocabulary_ != nullptr &&
        !is_known(word) && !near_word(word, vocabulary_->labels))
      return remark(word.size(), advice_on_bounds);
    return here_.after(word.size()).ends_operand() ? std::nullopt : misspelt({"always", "eventually", "next"});
  }

  std::optional<Diagnostic> about_operator() const {
    const TaskCursor last{here_.task, before_.begin};
    const std::string left(here_.task.substr(before_.begin, before_.end - before_.begin));
    if (here_.match_any(".;?;!") > 0 || here_.match(";") > 0) {
      if (here_.after(1).rest().empty())
        return Diagnostic{"A task ends without punctuation.", place(last, last.up_to(here_).size() + 1), left};
    }
    const auto [meaning, bytes] = here_.idiom(infix_idioms);
    const TaskCursor right = here_.after(bytes);
    if ((meaning == "<->" || meaning == "xor") && before_.op == Operator::label) {
      if (const std::size_t value = right.match_any("true;false;1;0")) {
        const bool holds = (right.match_any("true;1") > 0) == (meaning == "<->");
        const std::string plain = (holds ? "" : "!") + left;
        return Diagnostic{"A label needs no comparison. Write " + in_quotes(plain) + ".",
                          place(last, last.up_to(right).size() + value), plain};
      }
    }
    if (here_.match("<>") > 0)
      return remark(2, "It means F, so an operator such as '&' must come before it. For 'differs from', write 'xor'.");
    if (bytes > 0 && !right.rest().empty() && is_digit(right.rest()[0]) && !meaning.ends_with('.'))
      return remark(bytes, "A label holds or does not, so it cannot be compared with a number.");
    if (bytes > 0) return respell(bytes, meaning);

    // As in `goal eventually`.
    auto [prefix, length] = here_.idiom(prefix_idioms);
    if (is_prefix(here_.op().value_or(Operator::label)) && !here_.word().empty())
      std::tie(prefix, length) = std::pair(usual_spelling(*here_.op()), here_.word().size());
    if (!prefix.empty() && !prefix.ends_with('.') && here_.after(length).ends_operand() && !is_known(here_.word()))
      return remark(length, "It goes first, as in " + in_quotes(spaced(prefix) + "a") + ".");
    return misspelt({"until", "implies", "and"});
  }

 private:
  static Place place(TaskCursor from, std::size_t bytes) {
    return place_in(from.task, from.position, from.position + bytes, "spec");
  }
  static std::string spaced(std::string_view spelling) {
    return std::string(spelling) + (spelling.ends_with('!') ? "" : " ");
  }

  bool is_known(std::string_view word) const { return vocabulary_ != nullptr && vocabulary_->has_label(word); }

  /// Whether the words for a prefix go on past its operand, as in `never lava or water`.
  bool takes_in_more(TaskCursor operand) const {
    constexpr std::string_view connectives = "&&;&;and;,;||;|;or;nor";
    const TaskCursor link = operand.find(connectives);
    const TaskCursor next = link.after(link.match_any(connectives));
    return operand.find("u;until;w;unless;before").position < link.position ||
           (is_known(next.word()) && next.after(next.word().size()).ends_operand());
  }

  Diagnostic remark(std::size_t bytes, std::string_view sentence) const {
    return {in_quotes(here_.rest().substr(0, bytes)) + " cannot be read here. " + std::string(sentence),
            place(here_, bytes)};
  }

  Diagnostic respell(std::size_t bytes, std::string_view meaning) const {
    if (meaning.ends_with('.')) return remark(bytes, meaning);
    // With the spaces that follow, and with one before where a word would run into another.
    const bool touches = here_.position > 0 && !here_.task.substr(0, here_.position).ends_with(' ') && meaning == "xor";
    const std::size_t replaced = touches || meaning.ends_with('!') ? here_.up_to(here_.after(bytes)).size() : bytes;
    return {in_quotes(here_.rest().substr(0, bytes)) + " is written " + in_quotes(meaning) + " in a task.",
            place(here_, replaced), touches ? " xor " : std::string(meaning)};
  }

  std::optional<Diagnostic> misspelt(const std::vector<std::string>& operators) const {
    const std::string_view word = here_.word();
    const auto meant = near_word(word, operators);
    if (!meant || here_.op() || is_known(word)) return std::nullopt;
    return Diagnostic{in_quotes(word) + " is no operator." + did_you_mean(word, operators), place(here_, word.size()),
                      *meant};
  }

  /// A label that needs quotes, or a condition in another language's notation.
  std::optional<Diagnostic> about_names() const {
    if (vocabulary_ == nullptr) return std::nullopt;
    for (const std::string& label : vocabulary_->labels) {
      if (label.size() > here_.word().size() && here_.match(label) > 0)
        return Diagnostic{"The label " + in_quotes(label) + " needs quotes.", place(here_, label.size()),
                          label_in_task(label)};
    }
    if (!vocabulary_->condition_at) return std::nullopt;
    const TaskCursor sign = here_.find("==;&;|");
    const bool compares = sign.match("==") > 0 &&
                          vocabulary_->knows(std::string(here_.up_to(sign)) + "=" + std::string(sign.after(2).word()));
    return compares ? std::optional(Adviser(sign, before_, vocabulary_).respell(2, "=")) : std::nullopt;
  }

  /// `if a then b`, which reaches to the end of its bracket.
  std::optional<Diagnostic> about_conditional() const {
    const std::size_t bytes = here_.match_any("if;whenever");
    const TaskCursor condition = here_.after(bytes);
    const TaskCursor then = condition.find("then;,");
    if (bytes == 0 || then.match_any("then;,") == 0) return std::nullopt;
    TaskCursor response = then.after(then.match(","));
    response = response.after(response.match("then"));
    const TaskCursor end = response.find("else");
    const auto side = [](TaskCursor from, TaskCursor to) {
      std::string text(from.up_to(to));
      text.erase(text.find_last_not_of(' ') + 1);
      return from.find("->;=>;<->;<=>;→;↔;implies;iff").position < to.position ? "(" + text + ")" : text;
    };
    if (end.match("else") > 0) return Adviser(end, before_, vocabulary_).about_operator();
    const bool is_rule = here_.match("whenever") > 0;
    std::string ours = side(condition, then) + " -> " + side(response, end);
    if (is_rule || before_.kind == Token::Kind::op) ours = (is_rule ? "G(" : "(") + ours + ")";
    return Diagnostic{
        std::string(is_rule
                        ? advice_on_rules
                        : "'if a then b' is written 'a -> b'. For every step, not just the first, write 'G(a -> b)'."),
        place(here_, here_.up_to(end).size()), ours};
  }

  TaskCursor here_;
  const Token& before_;
  const Vocabulary* vocabulary_;
};

}  // namespace

std::optional<Diagnostic> advise(std::string_view task, std::size_t position, const Token& before,
                                 const Vocabulary* vocabulary) {
  const Adviser adviser({task, position}, before, vocabulary);
  return before.awaits_operand() ? adviser.about_operand() : adviser.about_operator();
}

Diagnostic unknown_label(std::string_view name, const Vocabulary& vocabulary) {
  constexpr std::size_t most_listed = 8;
  const std::vector<std::string>& labels = vocabulary.labels;
  const auto suggest = [](const std::string& message, const std::string& label) {
    return Diagnostic{message + " Did you mean " + in_quotes(label) + "?", {}, label_in_task(label)};
  };
  const std::string message = "The world has no label " + in_quotes(name) + ".";
  const auto near = near_word(name, labels);
  if (const auto lookalike = vocabulary.lookalike ? vocabulary.lookalike(name) : std::nullopt) {
    const std::string remark = in_quotes(name) + " " + lookalike->remark;
    if (!lookalike->label.empty()) return suggest(remark, lookalike->label);
    return near ? suggest(message, *near) : Diagnostic{remark};
  }
  if (near) return suggest(message, *near);
  if (labels.empty()) return {"The world has no labels, so " + in_quotes(name) + " is not one."};
  std::string list;
  for (std::size_t at = 0; at < std::min(labels.size(), most_listed); ++at)
    list += (at == 0 ? " It has " : ", ") + in_quotes(labels[at]);
  return {message + list + (labels.size() > most_listed ? " and more." : ".")};
}

}  // namespace lcp

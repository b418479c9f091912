#include "automata/translation.hpp"

#include <algorithm>

#include "helpers/generators.hpp"
#include "helpers/lasso.hpp"
#include "helpers/testing.hpp"
#include "ltl/parser.hpp"
#include "support/scc_search.hpp"
#include "support/text.hpp"

namespace lcp::testing {
namespace {

Ldba automaton_for(const std::string& text, const Limits& limits = {}) {
  Progress progress;
  return translate(parse_task(text), limits, progress);
}

/// `steps(state, letter, add)` calls `add(target, reads_letter, accepting)` for each way on.
template <class Steps>
bool accepts(Index state_count, const Lasso& word, Steps steps, Index from = 0) {
  const Index length = count_of(word.letters);
  Graph graph;
  std::vector<std::pair<Index, Index>> accepting_edges;
  for (const Index node : indices(state_count * length)) {
    steps(node / length, word.letters[node % length], [&](Index target, bool reads_letter, bool accepting) {
      const Index next = target * length + (reads_letter ? word.next(node % length) : node % length);
      graph.add(next);
      if (accepting) accepting_edges.emplace_back(node, next);
    });
    graph.end_row();
  }
  Mask start(graph.size(), false);
  start[from * length] = true;
  const Mask reached = reachable_from(graph, start);
  const Partition components = strongly_connected_components(graph);
  return std::any_of(accepting_edges.begin(), accepting_edges.end(), [&](const auto& edge) {
    return reached[edge.first] && components.of[edge.first] == components.of[edge.second];
  });
}

bool accepts(const Ldba& automaton, const std::vector<std::string>& atoms, const Lasso& word, Index from = 0) {
  return accepts(
      count_of(automaton.states), word,
      [&](Index state, Index letter, auto add) {
        for (const Ldba::Edge& edge : automaton.states[state].edges) {
          Bdd guard = edge.guard;
          for (const Index atom : indices_of(atoms))
            guard = automaton.bdds.branch(guard, atom, ((letter >> (atoms[atom][0] - 'a')) & 1U) != 0);
          if (guard == Bdd::one) add(edge.target, true, edge.accepting);
        }
        for (const Index target : automaton.states[state].jumps) add(target, false, false);
      },
      from);
}

bool accepts(const Automaton& automaton, const Lasso& word) {
  return accepts(count_of(automaton.states), word, [&](Index state, Index letter, auto add) {
    const Automaton::Edge edge = automaton.read(AutomatonState{state}, Letter{letter});
    if (edge.target != AutomatonState::violated) add(index_of(edge.target), true, edge.accepting);
    for (const AutomatonState target : automaton.states[state].jumps) add(index_of(target), false, false);
  });
}

std::string repeated(int count, const std::string& before, const std::string& separator) {
  std::vector<std::string> parts;
  parts.reserve(count);
  for (int number = 0; number < count; ++number) parts.push_back(before + std::to_string(number));
  return join(parts, separator);
}

}  // namespace

TEST_CASE("the automaton agrees with LTL's semantics on random lasso words") {
  Random random(1);
  Progress progress;
  int satisfied = 0;
  int with_jumps = 0;
  for (int trial = 0; trial < scaled(1500); ++trial) {
    const std::string text = random_task(random, 2 + trial % 3);
    CAPTURE(text);
    const Syntax task = parse_task(text);
    Ldba symbolic = translate(task, {}, progress);
    with_jumps += std::any_of(symbolic.states.begin(), symbolic.states.end(),
                              [](const auto& state) { return !state.jumps.empty(); })
                      ? 1
                      : 0;
    if (trial % 2 == 0) fold_jumps(symbolic);

    // A world in which only the first few letters occur.
    Alphabet alphabet{{"a", "b", "c"}, {{}, {0}, {1}, {0, 1}, {2}, {0, 2}, {1, 2}, {0, 1, 2}}};
    alphabet.letters.resize(1 + random.below(8));
    const Automaton table = translate(task, alphabet, {}, progress);

    for (int sample = 0; sample < 12; ++sample) {
      Lasso word = random_lasso(random);
      REQUIRE(accepts(symbolic, labels_in(task), word) == satisfies(word, task));
      for (Index& letter : word.letters) letter %= count_of(alphabet.letters);
      REQUIRE(accepts(table, word) == satisfies(word, task));
      satisfied += satisfies(word, task) ? 1 : 0;
    }
  }
  CHECK(satisfied > scaled(5000));
  CHECK(satisfied < scaled(13000));
  CHECK(with_jumps > scaled(200));
}

TEST_CASE("with its bounds counted, every state accepts just the words that its name holds of") {
  Random random(3);
  Progress progress;
  int with_jumps = 0;
  for (int trial = 0; trial < scaled(700); ++trial) {
    const std::string text = random_timed_task(random, 2 + trial % 2);
    CAPTURE(text);
    const Syntax task = parse_task(text);
    const Ldba automaton = translate(task, {}, progress, Bounds::counted);
    if (automaton.states.size() > 300) continue;
    with_jumps += automaton.states[0].jumps.empty() ? 0 : 1;
    for (int sample = 0; sample < 12; ++sample) {
      const Index state = sample < 8 ? 0 : random.below(count_of(automaton.states));
      const std::string& name = automaton.states[state].remaining;
      if (state > 0 && (name.empty() || mentions(name, "..."))) continue;
      CAPTURE(name);
      const Lasso word = random_lasso(random);
      REQUIRE(accepts(automaton, labels_in(task), word, state) ==
              satisfies(word, state == 0 ? task : parse_task(name.substr(0, name.find(", next ")))));
    }
  }
  CHECK(with_jumps > scaled(30));
}

TEST_CASE("common tasks get their smallest deterministic automaton") {
  for (const auto& expected : std::vector<std::pair<std::string, std::size_t>>{{"G !a", 1},
                                                                               {"F a & G !b", 2},
                                                                               {"F a & F b & F c", 8},
                                                                               {"F(a & F(b & F c))", 4},
                                                                               {"F(a & F b) & F b & (F b | F c)", 3},
                                                                               {"a U (b U (c U d))", 4},
                                                                               {"F a | G b", 3},
                                                                               {"F a | G !a", 1},
                                                                               {"F<=5 a", 7},
                                                                               {"G(a -> F<=30 b)", 31},
                                                                               {"G(a -> F b)", 2},
                                                                               {"GF a & GF b & GF c", 3},
                                                                               {"F a & G !a", 1}}) {
    CAPTURE(expected.first);
    const Ldba automaton = automaton_for(expected.first);
    CHECK(automaton.states.size() == expected.second);
    for (const Ldba::State& state : automaton.states) CHECK(state.jumps.empty());
  }
}

TEST_CASE("a jump that another one covers is dropped") {
  CHECK(automaton_for("FG a | FG b").states[0].jumps.size() == 2);
  CHECK(automaton_for("FG a | FG(a & b)").states[0].jumps.size() == 1);
  CHECK(automaton_for(repeated(20, "FG a", " | ")).states[0].jumps.size() == 20);
}

TEST_CASE("states say what remains to be done") {
  const Ldba automaton = automaton_for("F(a & X F b) & G !c");
  CHECK(automaton.states[1].remaining == "F b & G !c");
  CHECK(automaton.states[2].remaining == "G !c");
}

TEST_CASE("every state's name, read back, holds of just the words that the state accepts") {
  Random random(2);
  int with_bounds = 0;
  for (int trial = 0; trial < scaled(400); ++trial) {
    std::string text = random_task(random, 2 + trial % 2);
    if (trial % 4 == 0) text = join({"(", text, ") U<=3 (", random_task(random, 1), ")"}, "");
    if (trial % 8 == 0) text.insert(0, "!(").append(")");
    CAPTURE(text);
    const Ldba automaton = automaton_for(text);
    for (int sample = 0; sample < 6; ++sample) {
      const Index state = random.below(count_of(automaton.states));
      const std::string& name = automaton.states[state].remaining;
      if (name.empty() || mentions(name, "...")) continue;
      CAPTURE(name);
      with_bounds += mentions(name, "<=") ? 1 : 0;
      const std::size_t next = name.find(", next ");
      const Syntax remainder = parse_task(name.substr(0, next));
      const Syntax goal = parse_task(next == std::string::npos ? "true" : name.substr(next + 7));
      for (int words = 0; words < 4; ++words) {
        const Lasso word = random_lasso(random);
        const bool is_accepted = accepts(automaton, labels_in(parse_task(text)), word, state);
        REQUIRE(satisfies(word, remainder) == is_accepted);
        REQUIRE((satisfies(word, goal) || !is_accepted));
      }
    }
  }
  CHECK(with_bounds > scaled(300));
}

TEST_CASE("names keep their time bounds, however those are nested") {
  for (const auto& example : std::vector<std::pair<std::string, std::string>>{
           {"F<=90 a", "F<=70 a"},
           {"G<=9 (a | b)", "G<=7 (a | b)"},
           {"F[4:9] a", "F[2:7] a"},
           {"XXXXXa", "X[3] a"},
           {"a | Xa | XXa | XXXa", "F<=2 a"},
           {"!a U<=9 b", "!a U<=7 b"},
           {"!(a U<=9 b)", "!(a U<=7 b)"},
           {"F<=9 a & F<=9 b", "F<=7 a & F<=7 b"},
           {"F<=9 (a & F<=5 b)", "F<=7 (a & F<=5 b)"},
           {"F<=9 G<=5 a", "F<=7 G<=5 a"},
           {"G(a -> b U<=9 c)", "G (!a | (b U<=9 c)) & (b U<=7 c)"},
           {"FG(a -> F<=9 b)", "G (!a | F<=9 b) & F<=7 b"},
           {"GF(a & X(b U<=9 c))", "GF (a & X (b U<=9 c)), next F (a & X (b U<=9 c)) | (b U<=7 c)"}}) {
    CAPTURE(example.first);
    std::vector<std::string> names;
    for (const Ldba::State& state : automaton_for(example.first).states) names.push_back(state.remaining);
    CAPTURE(join(names, "; "));
    CHECK(std::count(names.begin(), names.end(), example.second) == 1);
    for (const std::string& name : names) CHECK(name.size() <= 4 * example.first.size());
  }
}

TEST_CASE("many labels and long deadlines stay within the limits") {
  CHECK(automaton_for("F goal & " + repeated(100, "G !hazard", " & ")).states.size() == 2);
  CHECK(automaton_for(repeated(40, "GF room", " & ")).states.size() == 40);
  CHECK(automaton_for("!a U<=300 b").states.size() == 302);
  CHECK(automaton_for("G[0:1000] (a | b | c)").states.size() == 1002);
  CHECK(automaton_for("G(a -> F<=1000 b)").states.size() == 1001);
}

TEST_CASE("an automaton past a limit is refused") {
  CHECK_THROWS_AS(automaton_for("G(a -> X[30] b)", {.automaton_states = 1000}), LimitError);
  CHECK_THROWS_AS(automaton_for("X[1000] X[1000] X[1000] a"), LimitError);
  const auto too_much_work = [] { automaton_for(repeated(24, "F a", " xor "), {.automaton_states = 10'000}); };
  CHECK(mentions(refusal<LimitError>(too_much_work).message, "fewer goals"));
}

TEST_CASE("over a world's few letters, a task is finished just when the negation of its rest is unsatisfiable") {
  Random random(11);
  Progress progress;
  const Alphabet alphabet{{"a", "b", "c"}, {{0}, {0, 1}}};
  const std::array<std::string, 2> letter_texts = {"a & !b & !c", "a & b & !c"};
  int finished = 0;
  int open = 0;
  for (int trial = 0; trial < 600; ++trial) {
    const std::string task = random_task(random, 3);
    CAPTURE(task);
    const Automaton automaton = translate(parse_task(task), alphabet, {}, progress);
    std::string counterexample = "!(" + task + ")";
    AutomatonState state = AutomatonState::initial;
    for (int step = 0; step < 3 && state != AutomatonState::violated; ++step) {
      const Ldba::State start = automaton_for(counterexample).states[0];
      REQUIRE(automaton[state].finished == (start.edges.empty() && start.jumps.empty()));
      ++(automaton[state].finished ? finished : open);
      const Index letter = random.below(2);
      counterexample += join({" & X[", std::to_string(step), "](", letter_texts[letter], ")"}, "");
      state = automaton.read(state, Letter{letter}).target;
    }
  }
  CHECK(finished > 100);
  CHECK(open > 100);
}

}  // namespace lcp::testing

"""The translator, against LTL's meaning on words that end in a loop."""

import random

from support import Case

import lcp

LABELS = {"a": "a", "t": "t", 'x & "y" | \\': r'"x & \"y\" | \\"', "true": '"true"', "&amp;✓ é": '"&amp;✓ é"'}


def random_formula(dice, labels, depth):
    if depth == 0:
        return (dice.choice(labels),)
    operator = dice.choice("!XFG&|UFG")
    return (operator, *(random_formula(dice, labels, depth - 1) for _ in range(1 + (operator in "&|U"))))


def text_of(formula):
    parts = [f"({text_of(part)})" for part in formula[1:]]
    return f" {formula[0]} ".join(["", *parts][-2:]) if parts else LABELS[formula[0]]


def holds(formula, word, after):
    """The places of the word at which it does."""
    places = set(range(len(word)))
    operator, *parts = formula[0], *(holds(part, word, after) for part in formula[1:])

    def until(waiting, reached):
        for _ in word:
            reached = reached | {place for place in waiting if after[place] in reached}
        return reached

    if not parts:
        return {place for place in places if operator in word[place]}
    return {
        "!": places - parts[0],
        "X": {place for place in places if after[place] in parts[0]},
        "F": until(places, parts[0]),
        "G": places - until(places, places - parts[0]),
        "&": parts[0] & parts[-1],
        "|": parts[0] | parts[-1],
        "U": until(parts[0], parts[-1]),
    }[operator]


def accepts(automaton, word, after):
    def onward(state, place):
        target, _ = automaton.step(state, word[place])
        return {(jump, place) for jump in automaton.jumps[state]} | ({(target, after[place])} - {(None, after[place])})

    def reachable(nodes):
        fresh = nodes
        while fresh:
            fresh = set().union(*(onward(*node) for node in fresh)) - nodes
            nodes = nodes | fresh
        return nodes

    accepting = [node for node in reachable({(0, 0)}) if automaton.step(node[0], word[node[1]])[1]]
    return any(node in reachable(onward(*node)) for node in accepting)


class Translating(Case):
    def test_random_formulas_mean_what_they_say(self):
        verdicts, with_jumps = set(), 0
        for seed in range(60):
            dice = random.Random(seed)
            labels = dice.sample(list(LABELS), 3)
            formula = random_formula(dice, labels, 3)
            automaton = lcp.translate(text_of(formula))
            with_jumps += any(automaton.jumps)
            self.assertLessEqual(set(automaton.labels), set(labels))
            for _ in range(30):
                word = [dice.sample(labels, dice.randrange(4)) for _ in range(dice.randint(1, 4))]
                after = [*range(1, len(word)), dice.randrange(len(word))]
                truth = 0 in holds(formula, word, after)
                self.assertEqual(accepts(automaton, word, after), truth, (text_of(formula), word, after))
                verdicts.add(truth)
        self.assertEqual((verdicts, with_jumps > 3), ({True, False}, True))

    def test_its_parts(self):
        automaton = lcp.translate("FG dock")
        self.assertEqual((automaton.spec, automaton.labels), ("F (G dock)", ("dock",)))
        self.assertEqual((automaton.states, automaton.jumps), (("FG dock", "G dock"), ((1,), ())))
        self.assertEqual([automaton.step(1, labels) for labels in ("dock", [])], [(1, True), (None, False)])
        self.assertEqual((automaton.hoa[:7], automaton.dot[:7]), ("HOA: v1", "digraph"))

    def test_constants(self):
        self.assertEqual([lcp.translate(spec).step(0, []) for spec in ("true", "false")], [(0, True), (None, False)])
        self.assertEqual(lcp.translate("t | !t").step(0, []), (0, True))

    def test_refusals(self):
        self.refuses("spec (line 1", lcp.translate, "F (a")
        self.refuses("spec (line 1", lcp.translate, "-a")
        self.refuses("--max-automaton-states", lcp.translate, "F<=9 a", max_automaton_states=3, kind=lcp.LimitError)
        self.refuses("The task must be text", lcp.translate, None)
        self.refuses("There is no state None", lcp.translate("a").step, None, [])

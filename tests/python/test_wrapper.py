"""The wrapper for RL libraries."""

import random

import numpy
from environments import FrozenLakeEnv, Hidden, Tabular, TimeLimit, corridor, corridor_labels, lake_labels
from support import Case

import lcp


def play(env, actions):
    """The rewards, and whether the episode has ended."""
    env.reset()
    steps = [env.step(action) for action in actions]
    assert not any(step[2] for step in steps[:-1])
    return [step[1] for step in steps], steps[-1][2]


def on_corridor(spec, **options):
    return lcp.TaskWrapper(corridor(**options), spec, corridor_labels, discount=0.75)


def q_learning(env, episodes):
    dice = random.Random(1)
    values = numpy.ones(
        (env.observation_space["automaton"].n, env.observation_space["observation"].n, env.action_space.n)
    )
    for _ in range(episodes):
        (seen, _), ends, cut = env.reset(), False, False
        while not (ends or cut):
            row = values[seen["automaton"], seen["observation"]]
            action = dice.randrange(len(row)) if dice.random() < 0.5 else row.argmax()
            seen, reward, ends, cut, _ = env.step(action)
            row[action] += 0.3 * (
                reward + 0.9 * (not ends) * values[seen["automaton"], seen["observation"]].max() - row[action]
            )
    return values.argmax(axis=2)


class Rewards(Case):
    def test_a_finished_task_pays_all_at_once(self):
        self.assertEqual(play(on_corridor("F(a & F b)"), [0, 0, 1, 1, 1, 1]), ([0, 0, 0, 0, 0, 1], True))

    def test_a_violated_task_ends_the_episode(self):
        env = on_corridor("!a U b")
        self.assertEqual(play(env, [0]), ([0], False))
        seen, reward, ends, _, info = env.step(0)
        self.assertEqual((seen, reward, ends), ({"automaton": len(env.automaton.states), "observation": 0}, 0, True))
        self.assertEqual(info, {"accepting": False, "env_reward": -1, "is_success": False})

    def test_each_lap_pays(self):
        rewards, ends = play(on_corridor("GF a & GF b", start=0), [1, 1, 1, 1, 0, 0, 0, 0] * 3)
        self.assertEqual((sorted(rewards), ends), ([0] * 21 + [0.25] * 3, False))

    def test_a_jump_commits(self):
        env = on_corridor("FG b")
        self.assertEqual(env.action_space.n, 6)
        self.assertEqual(play(env, [1, 1, 2, 2]), ([0, 0, 0, 0], False))
        self.assertEqual(play(env, [1, 1, 5, 2, 5]), ([0, 0, 0.25, 0.25, 0.25], False))
        self.assertEqual(play(env, [1, 1, 5, 0]), ([0, 0, 0.25, 0], True))

    def test_the_labels_of_the_start_count(self):
        self.assertEqual(play(on_corridor("F b", start=4), [0]), ([1], True))
        self.assertEqual(play(on_corridor("G !b", start=4), [0]), ([0], True))

    def test_the_last_labels_hold_for_ever(self):
        env = Tabular({0: {0: [(1, 1, 0, True)]}, 1: {0: []}}, [1, 0])
        won = {"FG a": 1, "GF a": 1, "X X X a": 1, "F terminated": 1, "G !b": 1, "F b": 0, "GF !a": 0, "F rewarded": 0}
        self.assertEqual({spec: play(lcp.TaskWrapper(env, spec, {1: "a"}.get), [0])[0][0] for spec in won}, won)

    def test_truncation_is_passed_on(self):
        env = lcp.TaskWrapper(TimeLimit(corridor(kind=Hidden), 1), "F b", corridor_labels)
        env.reset(seed=5)
        self.assertEqual((env.step(2)[1:4], env.unwrapped.seeds), ((0, False, True), [5]))

    def test_refusals(self):
        self.refuses("Call reset before step", on_corridor("F b").step, 0)
        self.refuses("There is no action 3. They are 0 to 2", play, on_corridor("F b"), [3])
        self.refuses("discount is 1", lcp.TaskWrapper, corridor(), "F b", discount=1)
        self.refuses('Put that in quotes: "Goal"', lcp.TaskWrapper(corridor(), "F Goal", lambda cell: "Goal").reset)
        self.assertEqual(play(lcp.TaskWrapper(corridor(), 'F "Goal"', lambda cell: "Goal"), [0]), ([1], True))
        self.refuses("has its task and its labels already", lcp.solve, on_corridor("F b"), "F a")


class Training(Case):
    def test_q_learning_solves_a_task_that_needs_memory_and_a_jump(self):
        env = lcp.TaskWrapper(TimeLimit(corridor(slip=0.1), 40), "F a & FG b", corridor_labels, discount=0.9)
        actions = q_learning(env, 600)
        for policy in (actions, lambda seen: actions[seen["automaton"], seen["observation"]]):
            result = lcp.evaluate(env, policy)
            self.assertEqual((result.score.probability, result.optimum.probability), (1, 1))
        self.assertEqual(lcp.evaluate(env, numpy.ones_like(actions)).score.probability, 0)

    def test_a_random_policy_with_jumps_scores_as_it_plays(self):
        env = lcp.TaskWrapper(FrozenLakeEnv(), "FG !hole | GF goal", lake_labels)
        memories, actions = env.observation_space["automaton"].n, env.action_space.n
        best = numpy.asarray(lcp.solve(FrozenLakeEnv()).policy)[0]
        dice = numpy.random.default_rng(1)
        chances = numpy.zeros((memories, 16, actions))
        chances[0, range(16), best], chances[0, range(16), best + 4] = 0.97, 0.03
        chances[1:, :, :4] = dice.dirichlet([1] * 4, (memories - 1, 16))
        wins = 0
        for _ in range(1500):
            seen, _ = env.reset()
            while not lake_labels(seen["observation"]):
                seen = env.step(dice.choice(actions, p=chances[seen["automaton"], seen["observation"]]))[0]
            wins += seen["observation"] == 15
        score = lcp.evaluate(env, chances).score
        self.assertTrue(0.2 < score.probability < 0.5)
        self.assertAlmostEqual(score.probability, wins / 1500, delta=0.04)
        self.close(score.expected_return, score.probability)

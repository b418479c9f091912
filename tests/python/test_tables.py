"""Planning from an environment's table."""

import math

import numpy
import oracle
from environments import FrozenLakeEnv, Hidden, Tabular, TimeLimit, Wrapper, corridor, corridor_labels, lake_labels
from environments import random_environment
from support import EXAMPLES, Case

import lcp


def one_step(*outcomes):
    return Tabular({0: {0: list(outcomes)}, 1: {0: [(1, 1, 0, True)]}}, [1, 0])


class AgainstTheOracle(Case):
    def test_the_default_task_gives_the_best_return(self):
        for seed in range(30):
            with self.subTest(seed):
                env = random_environment(seed, states=6, actions=3)
                result = lcp.solve(env)
                self.close(
                    result.optimum.expected_return, numpy.dot(env.initial_state_distrib, oracle.best_returns(env))
                )
                policy = numpy.eye(3)[numpy.asarray(result.policy)[0]]
                self.close(result.score.expected_return, oracle.expected_return(env, policy))

    def test_a_task_gets_the_best_chance_and_then_the_least_cost(self):
        def cost(state, action):
            return 1 + (3 * state + action) % 4

        chances = set()
        for seed in range(25):
            with self.subTest(seed):
                env = random_environment(seed)
                result = lcp.solve(env, "!bad U goal", {0: "goal", 1: "bad"}.get, cost=cost, lambda_=0)
                chance, value = oracle.best_reach_avoid(env, 0, 1, cost)
                self.close(result.optimum.probability, chance)
                self.close(result.optimum.value or 0, value)
                chances.add(round(chance, 6))
        self.assertGreater(len(chances), 20)

    def test_values_are_the_best_returns_by_state(self):
        for seed in range(5):
            env = random_environment(seed)
            env.initial_state_distrib = numpy.full(5, 0.2)
            prize = max(r for rows in env.P.values() for row in rows.values() for p, _, r, ends in row if ends and p)
            chance, cost = lcp.solve(env).values()
            numpy.testing.assert_array_equal(chance[0], 1)
            numpy.testing.assert_allclose(max(prize, 0) - cost[0], oracle.best_returns(env), atol=1e-7)


class Conversion(Case):
    def test_the_lake(self):
        result = lcp.solve(FrozenLakeEnv(), "!hole U goal", lake_labels)
        self.close(result.optimum.probability, 14 / 17)
        self.close(result.score.expected_return, 14 / 17)
        self.close(lcp.solve(FrozenLakeEnv(), "F rewarded").optimum.probability, 14 / 17)

    def test_where_only_winning_pays_the_task_is_to_win_soon(self):
        result = lcp.solve(FrozenLakeEnv())
        self.assertEqual(result.policy.spec, "F rewarded")
        self.close(result.optimum.expected_return, 14 / 17)
        self.close(result.score.transient_cost, lcp.solve(EXAMPLES / "frozen-lake.json").score.transient_cost)

    def test_an_observation_that_ends_in_two_ways_has_no_values(self):
        chance = lcp.solve(one_step((0.5, 1, 1, True), (0.5, 1, 0, True))).values().probability
        numpy.testing.assert_allclose(chance, [[0.5, math.nan], [math.nan, math.nan]])

    def test_values_of_the_lake_show_its_ends(self):
        chance = lcp.solve(FrozenLakeEnv(), "F goal", lake_labels).values().probability
        numpy.testing.assert_allclose(17 * chance[0, [0, 5, 6, 10, 14]], [14, 0, 9, 13, 16], atol=1e-7)
        self.assertEqual(chance[1, 15], 1)
        self.assertTrue(math.isnan(chance[1, 0]))

    def test_an_episode_ends_on_the_edge_and_not_in_the_state(self):
        env = Tabular(
            {0: {0: [(0.25, 1, 0, True), (0.75, 1, 0, False)]}, 1: {0: [(1, 2, 0, True)]}, 2: {0: []}}, [1, 0, 0]
        )
        self.close(lcp.solve(env, "F two", {2: "two"}.get).optimum.probability, 0.75)
        self.close(lcp.solve(env, "FG one", {1: "one"}.get).optimum.probability, 0.25)

    def test_the_prize_of_a_failing_run_is_in_the_return_but_not_in_the_costs(self):
        result = lcp.solve(one_step((0.5, 1, 2, True), (0.5, 0, 10, True)), "F one", {1: "one"}.get)
        self.assertEqual((result.score.probability, result.score.transient_cost, result.score.gain), (0.5, 0, 8))
        self.close(result.score.expected_return, 6)

    def test_a_reward_on_the_way_needs_costs_of_the_users_own(self):
        env = one_step((0.5, 0, 3, False), (0.5, 1, -1, True))
        self.refuses("P[0][0] pays 3 and the episode goes on", lcp.solve, env)
        result = lcp.solve(env, cost=2)
        self.close(result.score.transient_cost, 4)
        self.close(result.score.expected_return, 2)

    def test_the_return_of_an_endless_run(self):
        returns = [
            lcp.solve(one_step(*[(1 / len(rewards), 0, one, False) for one in rewards]), "true", cost=1).score
            for rewards in ([-1], [0], [1], [-1, 1])
        ]
        self.assertEqual([score.expected_return for score in returns], [-math.inf, 0, math.inf, None])

    def test_the_return_goes_on_after_the_task_is_violated(self):
        env = Tabular({0: {0: [(1, 1, -1, False)]}, 1: {0: [(0.5, 1, -1, False), (0.5, 0, -1, True)]}}, [1, 0])
        score = lcp.solve(env, "G !one", {1: "one"}.get).score
        self.assertEqual((score.probability, score.transient_cost), (0, None))
        self.close(score.expected_return, -3)

    def test_with_a_risk_the_optimum_keeps_its_own_return(self):
        rows = {0: [(1, 1, -100, True)], 1: [(0.99, 1, -1, True), (0.01, 0, -1, True)]}
        result = lcp.solve(Tabular({0: rows, 1: rows}, [1, 0]), "F one", {1: "one"}.get, risk=0.05)
        self.close(result.optimum.expected_return, -100)
        self.close(result.score.expected_return, -1)

    def test_a_time_limit_is_told_of_with_the_share_that_it_cuts_off(self):
        coin = one_step((0.5, 0, -1, False), (0.5, 1, -1, True))
        with self.assertWarnsRegex(UserWarning, "limit of 3 steps cuts off 12.5% of") as caught:
            self.close(lcp.solve(TimeLimit(coin, 3)).score.expected_return, -2)
        self.assertEqual(caught.filename, __file__)
        self.assertEqual(lcp.solve(TimeLimit(coin, 100)).warnings, ())
        self.assertIn("may cut off", lcp.solve(TimeLimit(coin, 10**7)).warnings[0])
        self.close(lcp.solve(TimeLimit(coin, 3), "F<=3 terminated").optimum.probability, 0.875)

    def test_the_start(self):
        env = corridor()
        del env.initial_state_distrib
        self.refuses("no initial_state_distrib", lcp.solve, env, "F b", corridor_labels)
        for start, steps in ((numpy.int64(1), 3), ({0: 0.25, 3: 0.75}, 1.75), (numpy.array([0, 0.5, 0.5, 0, 0]), 2.5)):
            self.close(lcp.solve(env, "F b", corridor_labels, start=start).score.transient_cost, steps)
        self.refuses("start names the observation 9", lcp.solve, env, start=9)
        self.refuses("of start sum to 0.5", lcp.solve, env, start={1: 0.5})
        self.refuses("start must be an observation", lcp.solve, env, start=[1, 0])

    def test_spaces_that_do_not_begin_at_zero(self):
        table = {7: {-1: [(1, 7, -1, False)], 0: [(1, 8, -2, True)]}, 8: {-1: [], 0: []}}
        result = lcp.solve(Tabular(table, [1, 0], first_observation=7, first_action=-1))
        self.assertEqual((result.policy.step(7), result.policy.states), (0, [7, 8]))
        self.assertEqual(numpy.asarray(result.policy)[0].tolist(), [0, -1])

    def test_a_label_out_of_reach_is_no_misspelling(self):
        env = one_step((1, 0, 0, False))
        for spec in ("F one", "F rewarded", None):
            result = lcp.solve(env, spec, {1: "one"}.get)
            self.assertEqual((result.optimum.probability, result.policy.states), (0, [0, 1]))
        self.refuses("Did you mean 'goal'?", lcp.solve, FrozenLakeEnv(), "F gaol", lake_labels)

    def test_labels_in_any_form(self):
        forms = [lambda s: "b" if s == 4 else None, lambda s: {"b": s == 4}, lambda s: (x for x in "b" if s == 4)]
        self.assertEqual([round(lcp.solve(corridor(), "F b", one).score.transient_cost) for one in forms], [2, 2, 2])
        self.refuses("labels(0) gave False", lcp.solve, corridor(), "F b", lambda s: s == 4)
        self.refuses("labels must be a function", lcp.solve, corridor(), "F b", {4: "b"})

    def test_a_table_that_may_not_describe_the_environment_is_refused(self):
        self.refuses("nothing of the wrapper Wrapper", lcp.solve, TimeLimit(Wrapper(FrozenLakeEnv()), 9))
        self.refuses("lcp.learn can learn it in episodes", lcp.solve, corridor(kind=Hidden))
        taxi = corridor()
        taxi.fickle_passenger = True
        self.refuses("fickle passenger", lcp.solve, taxi)

    def test_a_faulty_table_is_refused_with_its_place(self):
        for words, outcome in {
            "of P[0][0] sum to 0.5": (0.5, 1, 0, True),
            "P[0][0] names the observation 2": (1, 2, 0, True),
            "P[0][0] must be a list of": (1, 1, 0),
            "P[0][0] has the probability nan": (math.nan, 1, 0, True),
            "P[0][0] has a reward that is not": (1, 1, -math.inf, True),
        }.items():
            self.refuses(words, lcp.solve, one_step(outcome))
        self.refuses("cost(0, 0) gave -1", lcp.solve, corridor(), cost=lambda state, action: -1)
        env = corridor()
        env.action_space = "a box"
        self.refuses("action_space must be Discrete", lcp.solve, env)

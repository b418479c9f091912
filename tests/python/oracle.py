"""The truth about a small table, by definition. It shares nothing with the package or the program."""

import itertools

import numpy

SWEEPS = 3000


def best_returns(env):
    """By state, by value iteration."""
    values = [0.0] * len(env.P)
    for _ in range(SWEEPS):
        earlier, values = values, [
            max(sum(p * (reward + (0 if ends else values[there])) for p, there, reward, ends in row) for row in rows)
            for rows in (env.P[state].values() for state in env.P)
        ]
        if values == earlier:
            break
    return numpy.array(values)


def _total(step, each_step):
    """The sum of step^k each_step over the first 2^40 steps."""
    total = each_step
    for _ in range(40):
        total, step = total + step @ total, step @ step
    return total


def expected_return(env, policy):
    """`policy` has the probabilities by state and action."""
    step, earned = numpy.zeros((len(env.P), len(env.P))), numpy.zeros(len(env.P))
    for state, action in numpy.ndindex(policy.shape):
        for p, there, reward, ends in env.P[state][action]:
            earned[state] += policy[state, action] * p * reward
            step[state, there] += 0 if ends else policy[state, action] * p
    return numpy.dot(env.initial_state_distrib, _total(step, earned))


def reach_avoid(env, policy, goal, bad, cost):
    """The chance of `!bad U goal`, and the expected cost until the goal, counted only in runs that get there."""
    count, actions = policy.shape
    onward, arrives = numpy.zeros((count, actions, count)), numpy.zeros((count, actions))
    for state, action in numpy.ndindex(policy.shape):
        for p, there, _, ends in env.P[state][action] if state not in (goal, bad) else ():
            arrives[state, action] += p * (there == goal)
            onward[state, action, there] += p * (not ends and there not in (goal, bad))
    step = numpy.einsum("sa,sat->st", policy, onward)
    chance = _total(step, (policy * arrives).sum(axis=1))
    costs = numpy.array([[cost(state, action) for action in range(actions)] for state in range(count)])
    paid = _total(step, (policy * costs * (arrives + onward @ chance)).sum(axis=1))
    chance[goal] = 1
    return numpy.dot(env.initial_state_distrib, chance), numpy.dot(env.initial_state_distrib, paid)


def best_reach_avoid(env, goal, bad, cost):
    """By trying every policy."""
    actions = len(env.P[0])
    policies = (numpy.eye(actions)[list(choice)] for choice in itertools.product(range(actions), repeat=len(env.P)))
    scores = [reach_avoid(env, policy, goal, bad, cost) for policy in policies]
    best = max(chance for chance, _ in scores)
    return best, min(paid for chance, paid in scores if chance > best - 1e-11)

#pragma once

#include <utility>

#include "referee/algebra.hpp"
#include "referee/referee.hpp"

namespace referee {

/// A JSON controller, fitted to a world.
struct Controller {
  struct Edge {
    int to = -1;  ///< -1 where the task is violated.
    bool accepting = false;
  };

  struct Stage {
    std::vector<Edge> edges;  ///< By state of the world that is entered.
    std::vector<int> jumps;
    bool finished = false;
  };

  /// Actions are numbered as in their world state.
  struct Rule {
    int jump = -1;
    bool settles = false;
    int component = -1;
    int travel = 0;
    int rest = 0;
    int lap = 0;
    Real lap_chance = 0;
    Real wander_chance = 0;
    std::vector<int> wander;
  };

  Controller(const World& world, const std::string& text);

  Rule rule(int state, int stage) const;

  std::vector<Stage> stages;
  std::map<std::pair<int, int>, Rule> rules;
};

/// The world with the task, as far as it can be reached. Node 0 is the violated task.
struct Arena {
  struct Option {
    Real cost = 0;
    Row to;
    bool can_accept = false;
    bool stays = false;  ///< In an accepting maximal end component.
  };

  struct Node {
    int state = -1;
    int stage = -1;
    std::vector<Option> options;
    int component = -1;  ///< The first node of the accepting maximal end component around it.
  };

  Arena(const World& world, const Controller& controller);

  int node_of(int state, int stage) const { return stage < 0 ? 0 : numbers_.at(key_of(state, stage)); }

  std::vector<Node> nodes = {{}};
  Row start;

 private:
  std::pair<int, int> key_of(int state, int stage) const;
  int visit(int state, int stage);
  void find_components();

  const World& world_;
  std::map<std::pair<int, int>, int> numbers_;
};

/// The probabilities as they were meant: summing to 1, also in this precision.
Row normalised(const std::map<int, double>& to);

}  // namespace referee

#pragma once

#include <map>
#include <string>
#include <vector>

// Scores policies by the definitions in docs/answers.md. It includes nothing of the core, and is written to be plainly
// right on worlds of a few dozen states.
namespace referee {

struct World {
  struct Action {
    std::string name;
    double cost;
    std::map<int, double> to;
  };

  struct State {
    std::map<std::string, std::string> variables;  ///< As an exported policy has them, each value as JSON.
    std::vector<std::string> labels;
    std::vector<Action> actions;
    int later = -1;  ///< If the agent has just taken a pickup, the state of standing there with it gone.
  };

  std::vector<State> states;
  std::map<int, double> start;
};

struct Score {
  double probability = 0;
  double transient_cost = 0;  ///< This and the gain are 0 if the probability is.
  double gain = 0;
  double value = 0;
};

/// `policy` is the text of a JSON controller.
Score score(const World& world, const std::string& policy, double lambda);

struct Optimum {
  double probability = 0;
  double value = 0;
};

/// Of the task that the controller's automaton states. Its rules play no part.
Optimum optimum(const World& world, const std::string& policy, double lambda);

}  // namespace referee

#include "model/simulator.hpp"

#include "support/error.hpp"

namespace lcp {

std::vector<std::vector<Outcome>> NoSimulator::draw(const std::vector<Request>& /*requests*/) {
  throw InputError(
      {"This world does not say where its actions lead, so there is nothing to draw samples from. Learn from a log. "
       "On the command line, --simulator draws them from a program of yours.",
       {"world"}});
}

std::vector<std::vector<Outcome>> WorldSimulator::draw(const std::vector<Request>& requests) {
  std::vector<std::vector<Outcome>> replies;
  replies.reserve(requests.size());
  for (const Request request : requests) replies.push_back(draw_one(request));
  return replies;
}

std::vector<Outcome> WorldSimulator::draw_one(Request request) {
  std::uint64_t count = request.count;
  const Dynamics& dynamics = world_.dynamics;
  const IndexRange row = dynamics.transitions(world_.space.pair(request.state, request.action));
  // Summing the tails, unlike subtracting from 1, keeps a tiny last probability exact.
  std::vector<double> tail(row.size() + 1, 0);
  for (Index position = row.size(); position-- > 0;) {
    tail[position] = tail[position + 1] + dynamics.probability[row.first + position];
  }
  std::vector<Outcome> outcomes;
  for (const Index transition : row) {
    const std::uint64_t hits = random_.binomial(count, dynamics.probability[transition] / tail[transition - row.first]);
    if (hits > 0) outcomes.push_back({WorldState{dynamics.target[transition]}, hits});
    count -= hits;
  }
  return outcomes;
}

}  // namespace lcp

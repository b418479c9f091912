#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "session/answer.hpp"

namespace lcp {

class Draft;
struct WalkMemory;

/// The core as the page sees it: text in, text and numbers out. It keeps the last answer for further questions.
/// `web/src/core/protocol.ts` gives the types of the requests and replies. This is not a public interface.
class PageSession {
 public:
  struct Reply {
    std::string json;  ///< `{"value": ...}`, or `{"failure": ...}`: no exception leaves `handle`.
    std::vector<float> numbers = {};
  };

  /// `request` is a file's bytes for `read`, `log`, `solve`, `draft` and `learn`, and JSON for the other methods.
  /// While the certified method learns, `on_frame` gets a picture of each round. In episodes it also gets the
  /// agent's journey.
  Reply handle(std::string_view method, std::string_view request, Progress& progress,
               const std::function<void(const Reply&)>& on_frame);

 private:
  class Handler;

  std::optional<Answer> answer_;
  std::shared_ptr<Draft> draft_;  ///< It refers to the answer.
  std::vector<double> visits_;
  std::shared_ptr<WalkMemory> walk_;
};

}  // namespace lcp

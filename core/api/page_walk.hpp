#pragma once

#include <memory>
#include <optional>

#include "api/page_request.hpp"

namespace lcp {

/// The last walk, and how it was laid out.
struct WalkMemory;

/// Nothing if the request is about something else.
std::optional<Json> reply_about_walk(const PageRequest& request, std::shared_ptr<WalkMemory>& memory);

}  // namespace lcp

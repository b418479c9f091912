#pragma once

#include <optional>

#include "api/page_request.hpp"

namespace lcp {

/// Nothing if the request is about something else.
std::optional<Json> reply_about_exercise(const PageRequest& request);

}  // namespace lcp

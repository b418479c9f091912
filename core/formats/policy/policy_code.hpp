#pragma once

#include <string>

#include "session/portable_policy.hpp"

namespace lcp {

// Programs that step the policy and need nothing else. Users' text occurs in them only within escaped literals.

std::string write_policy_python(const PortablePolicy& policy);
std::string write_policy_cpp(const PortablePolicy& policy);

}  // namespace lcp

#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>

#include "explain/explanation.hpp"
#include "session/properties.hpp"
#include "session/trade_offs.hpp"

namespace lcp {

// The parts of the report, which the page's replies share.

using Json = nlohmann::ordered_json;

Json diagnostic_json(const Diagnostic& diagnostic);
Json warnings_json(const Warnings& warnings);
Json verdict_json(const Verdict& verdict);
Json checked_json(const CheckedProperties& checked);
Json certificate_json(const Certificate& certificate);
Json explanation_json(const Answer& answer, const Explanation& explanation);
Json trade_offs_json(const TradeOffs& curves);
Json tolerances_json(const LearnOptions& options);
Json report_json(const Answer& answer);
std::string dump(const Json& json, int indent);

}  // namespace lcp

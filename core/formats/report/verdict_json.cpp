#include <cmath>
#include <nlohmann/json.hpp>

#include "formats/report/json_parts.hpp"
#include "formats/report/json_report.hpp"

namespace lcp {

Json verdict_json(const Verdict& verdict) {
  const ListedProperty& asked = verdict.asked;
  Json json = {{"name", asked.name.empty() ? Json() : Json(asked.name)}, {"property", asked.text}};
  if (const auto* refusal = std::get_if<Diagnostic>(&verdict.result)) {
    json["refusal"] = without_command_line_help(refusal->message);
  } else if (const auto* number = std::get_if<Verdict::Number>(&verdict.result)) {
    json["result"] = std::isinf(number->value) ? Json("Infinity") : Json(number->value);
    json["error"] = number->error;
  } else {
    json["result"] = std::get<bool>(verdict.result);
  }
  return json;
}

Json checked_json(const CheckedProperties& checked) {
  Json json = {{"model", {{"states", checked.state_count}}}, {"results", Json::array()}};
  for (const Verdict& verdict : checked.verdicts) json["results"].push_back(verdict_json(verdict));
  json["warnings"] = warnings_json(checked.warnings);
  return json;
}

std::string write_check_report(const CheckedProperties& checked) { return dump(checked_json(checked), 2) + "\n"; }

}  // namespace lcp

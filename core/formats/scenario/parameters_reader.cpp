#include "formats/scenario/parameters_reader.hpp"

#include <set>

#include "support/text.hpp"

namespace lcp {
namespace {

GivenConstant read_constant(const std::string& name, std::string_view text, const Place& place) {
  if (text == "true" || text == "false") return {text == "true" ? 1.0 : 0.0, true, place};
  if (const std::optional<double> value = read_number(text)) return {*value, false, place};
  throw InputError(
      {"The value of " + in_quotes(name) + " must be one number, true or false, not " + in_quotes(text) + ".", place});
}

}  // namespace

WorldParameters read_parameters(const Field& world) {
  WorldParameters parameters;
  if (const auto constants = world.find("constants")) {
    for (const Field& constant : constants->members()) {
      const double value =
          constant.is_boolean() ? static_cast<double>(constant.boolean()) : constant.number({-1e300, 1e300});
      parameters.constants[constant.key()] = {value, constant.is_boolean(), {constant.path()}};
    }
  }
  if (const auto cost = world.find("cost")) read_cost(*cost, parameters);
  return parameters;
}

void read_cost(const Field& name, WorldParameters& parameters) {
  parameters.cost = name.name();
  parameters.cost_place = name.place();
}

void read_constant_list(const std::string& list, const Place& place, WorldParameters& parameters) {
  std::set<std::string> given;
  for (const std::string& item : split_at(list, ',')) {
    const std::size_t equals = item.find('=');
    if (equals == std::string::npos)
      throw InputError({in_quotes(item) + " must be a name and a value, as in N=4.", place});
    const std::string name(trimmed(item.substr(0, equals)));
    if (!given.insert(name).second) throw InputError({"The constant " + in_quotes(name) + " is given twice.", place});
    parameters.constants[name] = read_constant(name, trimmed(item.substr(equals + 1)), place);
  }
}

}  // namespace lcp

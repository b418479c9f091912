#include "formats/exports.hpp"

#include "automata/translation.hpp"
#include "formats/hoa/hoa_writer.hpp"
#include "formats/policy/policy_code.hpp"
#include "formats/policy/policy_file.hpp"
#include "formats/policy/values_file.hpp"
#include "formats/prism/model_writers.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

template <std::string (*Write)(const PortablePolicy&)>
std::string policy_as(const Answer& answer, const Limits& /*limits*/, Progress& /*progress*/) {
  return Write(make_portable(answer));
}

template <std::string (*Write)(Ldba&, const Syntax&)>
std::string automaton_as(const Question& question, const Limits& limits, Progress& progress) {
  if (!question.task.formula)
    throw InputError({"The task is an automaton already. Only that of a formula can be exported."});
  Ldba automaton = translate(*question.task.formula, limits, progress);
  return Write(automaton, *question.task.formula);
}

template <std::string (*Write)(const Question&)>
std::string world_as(const Question& question, const Limits& /*limits*/, Progress& /*progress*/) {
  if (!question.built.world.has_dynamics())
    throw InputError({"This world has no table of probabilities to export.", {"world"}});
  return Write(question);
}

const std::vector<Export>& all_exports() {
  static const std::vector<Export> all = {{"json", nullptr, policy_as<write_policy_json>},
                                          {"csv", nullptr, policy_as<write_policy_csv>},
                                          {"python", nullptr, policy_as<write_policy_python>},
                                          {"cpp", nullptr, policy_as<write_policy_cpp>},
                                          {"values", nullptr, write_values_csv},
                                          {"chain", nullptr, write_chain_as_prism},
                                          {"hoa", automaton_as<write_hoa>, nullptr},
                                          {"dot", automaton_as<write_dot>, nullptr},
                                          {"prism", world_as<write_world_as_prism>, nullptr},
                                          {"drn", world_as<write_world_as_drn>, nullptr}};
  return all;
}

}  // namespace

std::vector<std::string> export_names() {
  std::vector<std::string> names;
  for (const Export& entry : all_exports()) names.emplace_back(entry.name);
  return names;
}

const Export& find_export(const std::string& name, const Place& place) {
  for (const Export& entry : all_exports()) {
    if (entry.name == name) return entry;
  }
  throw InputError({"There is no export " + in_quotes(name) + ". They are: " + join(export_names(), ", ") +
                        ". On the command line, there is also scenario.",
                    place});
}

}  // namespace lcp

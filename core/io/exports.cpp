#include "io/exports.hpp"

#include "automata/translation.hpp"
#include "io/hoa_writer.hpp"
#include "io/model_writers.hpp"
#include "io/policy_code.hpp"
#include "io/policy_file.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

template <std::string (*Write)(const PortablePolicy&)>
std::string policy_as(const Answer& answer, const Limits& /*limits*/, Progress& /*progress*/) {
  return Write(make_portable(answer));
}

std::string automaton_as_hoa(const Question& question, const Limits& limits, Progress& progress) {
  Ldba automaton = translate(question.task, limits, progress);
  return write_hoa(automaton, question.task);
}

std::string automaton_as_dot(const Question& question, const Limits& limits, Progress& progress) {
  Ldba automaton = translate(question.task, limits, progress);
  return write_dot(automaton, question.task);
}

const std::vector<Export>& all_exports() {
  static const std::vector<Export> all = {{"json", nullptr, policy_as<write_policy_json>},
                                          {"csv", nullptr, policy_as<write_policy_csv>},
                                          {"python", nullptr, policy_as<write_policy_python>},
                                          {"cpp", nullptr, policy_as<write_policy_cpp>},
                                          {"chain", nullptr, write_chain_as_prism},
                                          {"hoa", automaton_as_hoa, nullptr},
                                          {"dot", automaton_as_dot, nullptr}};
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
  throw InputError(
      {"There is no export " + in_quotes(name) + ". They are: " + join(export_names(), ", ") + ".", place});
}

}  // namespace lcp

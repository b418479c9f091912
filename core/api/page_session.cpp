#include "api/page_session.hpp"

#include <nlohmann/json.hpp>

#include "api/page_exercise.hpp"
#include "api/page_files.hpp"
#include "api/page_journey.hpp"
#include "api/page_json.hpp"
#include "api/page_layers.hpp"
#include "api/page_rewards.hpp"
#include "api/page_route.hpp"
#include "api/page_walk.hpp"
#include "explain/view.hpp"
#include "formats/exports.hpp"
#include "formats/files/opening.hpp"
#include "formats/json/field.hpp"
#include "formats/samples/counts_file.hpp"
#include "formats/samples/log_reader.hpp"
#include "formats/scenario/scenario_reader.hpp"
#include "formats/scenario/world_readers.hpp"
#include "session/draft.hpp"
#include "session/learning_job.hpp"
#include "session/trials.hpp"
#include "support/text.hpp"

namespace lcp {
namespace {

Json failure_json(const char* kind, const Diagnostic& diagnostic) {
  Json failure = diagnostic_json(diagnostic);
  failure["kind"] = kind;
  return failure;
}

/// Runs `work`, and gives the failure that it ends in, or null.
template <class Work>
Json failure_of(Work work) {
  try {
    work();
    return {};
  } catch (const InputError& error) {
    return failure_json("input", error.diagnostic());
  } catch (const LimitError& error) {
    return failure_json("limit", error.diagnostic());
  } catch (const std::bad_alloc&) {
    return failure_json("crash", {"This question has too many states for the browser's memory."});
  } catch (const std::exception& error) {
    return failure_json("crash", {std::string("A fault in the solver: ") + error.what()});
  }
}

/// Whatever can be said about a file without solving it. Each part is there if those before it are sound.
Json inspect(std::string_view bytes) {
  Json result = Json::object();
  Warnings warnings;
  result["problem"] = failure_of([&] {
    const RecognisedFile file = recognise_file(bytes, warnings);
    if (file.kind != FileKind::json) file.refuse("A scenario is JSON, and begins with '{'. Open takes other files.");
    const JsonValue json = parse_json(file.text);
    const Field root(json, "", file.text, warnings);
    result["json"] = as_strict_json(file.text);
    // The model's fields must be there even while the rest is wrong: they may be the way to mend it.
    if (const auto open = read_open_parameters(root)) result["model"] = open_parameters_json(*open);
    const Scenario scenario = read_scenario(root, warnings);
    result["tolerances"] = tolerances_json(scenario.learning);
    result["baselines"] = baselines_json(scenario.learning.q_learning);
    result["reading"] = reading_json(read_task(scenario));
  });
  result["warnings"] = warnings_json(warnings);
  return result;
}

Json checked_properties(std::string_view bytes, Progress& progress) {
  Warnings unused;
  const Scenario scenario = open_scenario(bytes, unused);
  if (!scenario.properties) throw InputError({"The scenario has no properties."});
  return checked_json(check_properties(scenario, page_limits, progress));
}

/// The request is a line of JSON with the log's `name` and the scenario's samples so far, and then the log's bytes.
Json samples_with_log(std::string_view request) {
  const std::string_view head = request.substr(0, request.find('\n'));
  const JsonValue json = parse_json(head);
  Warnings warnings;
  const Field so_far(json, "", head, warnings);
  Ledger ledger = read_scenarios_samples(so_far, warnings);
  const Log log = read_log(request.substr(std::min(request.size(), head.size() + 1)), warnings);
  ledger.add_log(log, so_far.require("name").text(), "", warnings);
  return {{"samples", write_scenarios_samples(ledger)}, {"warnings", warnings_json(warnings)}};
}

}  // namespace

class PageSession::Handler {
 public:
  Handler(PageSession& session, Progress& progress, const std::function<void(const Reply&)>& on_frame)
      : session_(session), progress_(progress), on_frame_(on_frame) {}

  std::vector<float> numbers;

  Json handle(std::string_view method, std::string_view text) {
    if (method == "read") return inspect(text);
    if (method == "open") return opened_files(text);
    if (method == "check") return checked_properties(text, progress_);
    if (method == "why") return why_json(answer(), explain(answer().solution(), page_limits, progress_));
    if (method == "tradeOffs") return trade_offs(text);
    if (method == "export") return exported(std::string(text));
    if (method == "log") return samples_with_log(text);
    if (method == "draft") return draft(text);
    if (method == "solve" || method == "learn") return answer_scenario(text, method == "learn");
    const JsonValue json = parse_json(text);
    Warnings unused;
    const Field request(json, "", text, unused);
    if (method == "trial") return trial(request);
    if (method == "start") return start(request);
    if (method == "run") return run(request);
    if (method == "drive") return drive(request);
    if (method == "view") return view(request);
    if (method == "compare") return compare(request);
    if (method == "state") return inspected_state(request);
    if (method == "automaton") {
      return sketch_json(answer(), sketch_automaton(answer().solution(), read_task(request.require("centre")),
                                                    index_below(request.require("most"), 1000)));
    }
    const PageRequest other{method, request, session_.answer_ ? &*session_.answer_ : nullptr, progress_, numbers};
    for (const auto reply_to : {reply_about_route, reply_about_rewards, reply_about_exercise})
      if (std::optional<Json> reply = reply_to(other)) return std::move(*reply);
    if (std::optional<Json> reply = reply_about_walk(other, session_.walk_)) return std::move(*reply);
    throw InputError({"There is no method " + in_quotes(method) + "."});
  }

 private:
  const Answer& answer() const {
    if (!session_.answer_) throw InputError({"Nothing has been solved yet."});
    return *session_.answer_;
  }

  bool is_inspected() const { return answer().built.info->presentation() == Presentation::inspector; }

  static Index index_below(const Field& field, std::size_t count) {
    return static_cast<Index>(field.whole_number(0, count - 1));
  }
  static std::uint64_t read_seed(const Field& request) {
    return request.require("seed").whole_number(0, limit::samples);
  }

  AutomatonState read_task(const Field& field) const {
    return AutomatonState{index_below(field, answer().automaton.states.size())};
  }

  Configuration read_configuration(const Field& field) const {
    const auto task = field.find("task");
    return {{WorldState{index_below(field.require("state"), answer().built.world.space.state_count())},
             task ? read_task(*task) : AutomatonState::violated},
            Mode{index_below(field.require("mode"), 3)}};
  }

  void send_frame(const char* kind, Json content, std::vector<float> layers = {}) const {
    Json frame;
    frame[kind] = std::move(content);
    on_frame_({dump(frame, -1), std::move(layers)});
  }

  Answer learn_in_view(const Scenario& scenario) const {
    LearningJob job(scenario, SampleSource::world, page_limits, progress_);
    const BuiltWorld& built = job.question().built;
    const auto simulator = simulator_of(built, job.seed());
    JourneyFilmer filmer(*simulator, *built.info, [&](Json shots) { send_frame("shots", std::move(shots)); });
    const auto show_round = [&](const Question& question, const Counts& counts, const Learned& learned) {
      filmer.send_kept();
      send_frame("round",
                 {{"samples", learned.samples},
                  {"steps", filmer.steps()},
                  {"certificate", certificate_json(learned.certificate.value())}},
                 learning_layers(question, learned.policy, counts));
    };
    const bool is_filmed = job.learns_in_episodes() && built.info->presentation() != Presentation::inspector;
    Answer learned = job.learn(is_filmed ? filmer : *simulator, show_round);
    filmer.finish();
    return learned;
  }

  Json answer_scenario(std::string_view bytes, bool by_learning) {
    session_ = {};
    Warnings warnings;
    const Scenario scenario = open_scenario(bytes, warnings);
    Answer& result =
        session_.answer_.emplace(by_learning ? learn_in_view(scenario) : solve(scenario, page_limits, progress_));
    result.warnings.insert(result.warnings.begin(), warnings.begin(), warnings.end());
    if (!by_learning) session_.draft_ = std::make_shared<Draft>(result, scenario);
    return answer_json(result);
  }

  Json draft(std::string_view bytes) {
    if (!session_.draft_) return {};
    Warnings unused;
    const std::optional<DraftPicture> picture =
        session_.draft_->after_edit(open_scenario(bytes, unused), page_limits, progress_);
    if (!picture) return {};
    numbers = draft_layer(*picture);
    return {{"route", picture->route}};
  }

  Json trade_offs(std::string_view bytes) const {
    Warnings unused;
    const Scenario scenario = open_scenario(bytes, unused);
    return trade_offs_json(
        trace_trade_offs(pose(scenario, page_limits, progress_), scenario.plan_options(), page_limits, progress_));
  }

  Json exported(const std::string& name) const {
    const Export& wanted = find_export(name, {});
    if (name == "chain" && !answer().dynamics_are_true)
      throw InputError({"This world's true dynamics are no table, so there is no Markov chain to write."});
    return wanted.of_answer != nullptr ? wanted.of_answer(answer(), page_limits, progress_)
                                       : wanted.of_question(answer(), page_limits, progress_);
  }

  Json trial(const Field& request) const {
    Warnings unused;
    const Scenario scenario = open_scenario(request.require("scenario").text(), unused);
    const auto in_episodes = request.find("inEpisodes");
    const Trial trial{Method{index_below(request.require("method"), method_names.size())},
                      request.require("budget").whole_number(1, limit::samples), read_seed(request),
                      in_episodes && in_episodes->boolean() ? Access::episodes : Access::any_state};
    const TrialResult result =
        run_trial(pose(scenario, page_limits, progress_, Known::beta), scenario, trial, page_limits, progress_);
    return {{"horizon", usual_horizon(scenario)},
            {"onTrack", result.success_within_horizon},
            {"probability", result.probability ? Json(*result.probability) : Json()},
            {"value", result.value ? Json(*result.value) : Json()}};
  }

  /// The mode of a step is that of its move, so it takes one.
  Json start(const Field& request) const {
    return configuration_json(answer(), simulate_run(answer().solution(), read_seed(request), 1)[0].configuration);
  }

  Json run(const Field& request) const {
    Json steps = Json::array();
    for (const RunStep& step : run_to_watch(answer().solution(), read_seed(request)))
      steps.push_back(step_json(answer(), step));
    return steps;
  }

  Json drive(const Field& request) const {
    const auto from = request.find("from");
    if (!from) return step_json(answer(), start_by_hand(answer().solution(), read_seed(request)));
    const Configuration configuration = read_configuration(*from);
    if (configuration.violated()) from->fail("The run is over.");
    const Index action = index_below(request.require("action"),
                                     answer().built.world.space.pairs(configuration.product_state.world).size());
    return step_json(
        answer(), step_by_hand(answer().solution(), configuration.product_state, Action{action}, read_seed(request)));
  }

  Json compare(const Field& request) const {
    Configuration configuration = read_configuration(request.require("focus"));
    if (is_inspected()) return actions_json(answer(), configuration);
    const auto slice =
        answer().built.info->slice_through(answer().built.world.space, configuration.product_state.world);
    const std::optional<WorldState> state = slice[index_below(request.require("spot"), slice.size())];
    if (!state) return Json::array();
    configuration.product_state.world = *state;
    return actions_json(answer(), configuration);
  }

  Json inspected_state(const Field& request) const {
    if (!is_inspected()) request.fail("This world has no variables.");
    Configuration configuration = read_configuration(request.require("focus"));
    if (const auto wanted = request.find("values")) {
      std::vector<double> values;
      for (const Field& value : wanted->items())
        values.push_back(value.number({-limit::whole_number, limit::whole_number}));
      const std::optional<WorldState> state = answer().built.info->state_with(values);
      if (!state) return {};
      configuration = configuration_in(answer().solution(), *state, configuration);
    }
    return state_json(answer(), configuration);
  }

  Json view(const Field& request) {
    std::optional<Configuration> focus = read_configuration(request.require("focus"));
    if (const auto task = request.find("task"); task && read_task(*task) != focus->product_state.automaton) {
      focus = configuration_with(answer().solution(), read_task(*task), focus->product_state.world);
    }
    if (!focus) return {};
    const std::string overlay = request.require("overlay").text();
    if (overlay == "visits" && session_.visits_.empty()) {
      session_.visits_ = expected_visits(answer().solution(), index_below(request.require("steps"), limit::horizon),
                                         page_limits, progress_);
    }
    numbers = view_layers(answer(), *focus, overlay, session_.visits_);
    return configuration_json(answer(), *focus);
  }

  PageSession& session_;
  Progress& progress_;
  const std::function<void(const Reply&)>& on_frame_;
};

PageSession::Reply PageSession::handle(std::string_view method, std::string_view request, Progress& progress,
                                       const std::function<void(const Reply&)>& on_frame) {
  Handler handler(*this, progress, on_frame);
  Json value;
  const Json failure = failure_of([&] { value = handler.handle(method, request); });
  if (!failure.is_null()) return {dump({{"failure", failure}}, -1)};
  return {dump({{"value", std::move(value)}}, -1), std::move(handler.numbers)};
}

}  // namespace lcp

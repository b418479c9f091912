#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <string>

#include "api/page_session.hpp"

namespace {

using emscripten::val;

/// As `{json, numbers}`, copied out so that JavaScript has nothing to free.
val to_javascript(const lcp::PageSession::Reply& reply) {
  val result = val::object();
  result.set("json", reply.json);
  result.set("numbers",
             val(emscripten::typed_memory_view(reply.numbers.size(), reply.numbers.data())).call<val>("slice"));
  return result;
}

val request(const std::string& method, const std::string& text, val on_phase, val on_frame) {
  static lcp::PageSession session;
  lcp::Progress progress([&](std::string_view phase) {
    on_phase(std::string(phase));
    return true;
  });
  return to_javascript(
      session.handle(method, text, progress, [&](const auto& frame) { on_frame(to_javascript(frame)); }));
}

}  // namespace

EMSCRIPTEN_BINDINGS(lcp) { emscripten::function("request", &request); }

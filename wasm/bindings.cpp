#include <emscripten/bind.h>
#include <emscripten/val.h>

#include <string>

#include "io/page_session.hpp"

namespace {

using emscripten::val;

/// Returns `{json, numbers}`, copied out so that JavaScript has nothing to free.
val request(const std::string& method, const std::string& text, val on_progress) {
  static lcp::PageSession session;
  lcp::Progress progress([&](std::string_view phase) {
    on_progress(std::string(phase));
    return true;
  });
  const lcp::PageSession::Reply reply = session.handle(method, text, progress);
  val result = val::object();
  result.set("json", reply.json);
  result.set("numbers",
             val(emscripten::typed_memory_view(reply.numbers.size(), reply.numbers.data())).call<val>("slice"));
  return result;
}

}  // namespace

EMSCRIPTEN_BINDINGS(lcp) { emscripten::function("request", &request); }

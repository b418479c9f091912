#include <emscripten.h>

#include <string>
#include <string_view>

#include "api/page_session.hpp"

// The other side is `web/src/core/core.ts`. Embind would add 8 kB to the download, and copies text a byte at a time.

// An address above 2 GB reaches JavaScript as a negative number.
// clang-format off
EM_JS(void, take_request, (char* bytes), { HEAPU8.set(Module["takeRequest"](), bytes >>> 0); })
EM_JS(void, give_message, (int kind, const char* text, size_t length, const float* numbers, size_t count), {
  Module["receive"](kind, new Uint8Array(HEAPU8.buffer, text >>> 0, length),
                    new Float32Array(HEAPU8.buffer, numbers >>> 0, count));
})
// clang-format on

namespace {

enum class Kind { phase, frame, reply };

void give(Kind kind, std::string_view text, const std::vector<float>& numbers = {}) {
  give_message(static_cast<int>(kind), text.data(), text.size(), numbers.data(), numbers.size());
}

}  // namespace

/// The request's bytes are the method's name, and then its text.
extern "C" EMSCRIPTEN_KEEPALIVE void request(std::size_t method_length, std::size_t length) {
  static lcp::PageSession session;
  std::string bytes(length, '\0');
  take_request(bytes.data());
  lcp::Progress progress([](std::string_view phase) {
    give(Kind::phase, phase);
    return true;
  });
  const std::string_view whole = bytes;
  const lcp::PageSession::Reply reply =
      session.handle(whole.substr(0, method_length), whole.substr(method_length), progress,
                     [](const auto& frame) { give(Kind::frame, frame.json, frame.numbers); });
  give(Kind::reply, reply.json, reply.numbers);
}

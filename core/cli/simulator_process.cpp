#include "cli/simulator_process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstdlib>
#include <thread>

#include "cli/interruption.hpp"
#include "support/progress.hpp"

namespace lcp {

SimulatorProcess::SimulatorProcess(const std::string& command, std::uint64_t seed, double timeout_seconds)
    : timeout_seconds_(timeout_seconds) {
  const std::string script = "export LCP_SEED=" + std::to_string(seed) + "\n" + command;
  std::array<int, 2> input{};
  std::array<int, 2> output{};
  if (pipe(input.data()) != 0 || pipe(output.data()) != 0 || (process_ = fork()) < 0) fail("It could not be started.");
  if (process_ == 0) {
    setpgid(0, 0);
    dup2(input[0], STDIN_FILENO);
    dup2(output[1], STDOUT_FILENO);
    for (const int end : {input[0], input[1], output[0], output[1]}) close(end);
    execl("/bin/sh", "sh", "-c", script.c_str(), nullptr);
    _exit(127);
  }
  setpgid(process_, process_);
  close(input[0]);
  close(output[1]);
  to_process_ = input[1];
  from_process_ = output[0];
  fcntl(to_process_, F_SETFL, O_NONBLOCK);
  std::signal(SIGPIPE, SIG_IGN);
}

SimulatorProcess::~SimulatorProcess() { stop(); }

void SimulatorProcess::fail(const std::string& message) { throw InputError({message, {"--simulator"}}); }

std::string SimulatorProcess::stop() {
  if (process_ < 0) return "";
  close(to_process_);
  int status = 0;
  bool ended = false;
  for (int wait = 0; wait < 100 && !ended; ++wait) {
    ended = waitpid(process_, &status, WNOHANG) == process_;
    if (!ended) std::this_thread::sleep_for(std::chrono::milliseconds(5));
  }
  kill(-process_, SIGKILL);
  if (!ended) waitpid(process_, &status, 0);
  close(from_process_);
  process_ = -1;
  if (!ended) return "closed its output";
  return WIFEXITED(status) ? "ended with status " + std::to_string(WEXITSTATUS(status))
                           : "was ended by signal " + std::to_string(WTERMSIG(status));
}

// Writes and reads at once: a program that talks without listening would otherwise fill both pipes.
std::string SimulatorProcess::exchange(std::string_view request) {
  constexpr std::size_t longest_reply = std::size_t{64} << 20U;
  const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(timeout_seconds_);
  const std::size_t request_size = request.size();
  std::string reply;
  while (true) {
    if (was_interrupted()) throw Cancelled();
    if (std::chrono::steady_clock::now() > deadline) {
      fail("The simulator gave no answer in " + format_number(timeout_seconds_) +
           " s. Does it end each reply with a line break, and flush its output? --simulator-timeout allows more time.");
    }
    std::array<pollfd, 2> ends = {{{from_process_, POLLIN, 0}, {request.empty() ? -1 : to_process_, POLLOUT, 0}}};
    if (poll(ends.data(), ends.size(), 50) <= 0) continue;
    // Each later reply would be taken for that of the request after its own.
    const bool is_unasked = has_replied_ && request.size() == request_size && ends[0].revents != 0;
    if (ends[1].revents != 0) {
      const ssize_t written = write(to_process_, request.data(), request.size());
      request.remove_prefix(written >= 0 ? static_cast<std::size_t>(written) : errno == EPIPE ? request.size() : 0);
    }
    if (ends[0].revents == 0) continue;
    std::array<char, 65536> chunk;
    const ssize_t length = read(from_process_, chunk.data(), chunk.size());
    if (length == 0) fail("The simulator " + stop() + " before it had answered.");
    if (length < 0) continue;
    reply.append(chunk.data(), static_cast<std::size_t>(length));
    if (is_unasked) {
      fail("The simulator wrote " + in_quotes(reply.substr(0, reply.find('\n'))) +
           " without being asked (its own messages belong on standard error).");
    }
    if (reply.size() > longest_reply) fail("The simulator wrote 64 MiB without a line break.");
    if (reply.find('\n', reply.size() - static_cast<std::size_t>(length)) != std::string::npos) break;
  }
  has_replied_ = true;
  return reply;
}

}  // namespace lcp

#include "interrupt.hpp"

#include <array>
#include <atomic>
#include <csignal>

#include "system.hpp"

namespace cli {
namespace {

/// The results and a picture.
std::array<std::atomic<const char*>, 2> unfinished_files;

void replace_unfinished(const char* before, const char* after) {
  for (std::atomic<const char*>& slot : unfinished_files) {
    const char* expected = before;
    if (slot.compare_exchange_strong(expected, after)) return;
  }
}

void end_by_signal(int signal) {
  for (const std::atomic<const char*>& slot : unfinished_files) {
    if (const char* const path = slot) remove_file(path);
  }
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

void handle_signals() {
  std::signal(SIGINT, end_by_signal);
  std::signal(SIGTERM, end_by_signal);
#if defined(SIGHUP)
  if (std::signal(SIGHUP, end_by_signal) == SIG_IGN) std::signal(SIGHUP, SIG_IGN);  // under nohup
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
#endif
}

removal_on_signal::removal_on_signal(const char* path) : path_(path) {
  replace_unfinished(nullptr, path_);
}

removal_on_signal::~removal_on_signal() { replace_unfinished(path_, nullptr); }

}  // namespace cli

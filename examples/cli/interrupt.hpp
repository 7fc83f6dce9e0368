// Ctrl-C ends the command at once, wherever it is, and leaves no unfinished file.
#pragma once

namespace cli {

/// Also turns the signals of a closed pipe and of a file size limit into failed writes.
void handle_signals();

/// While it lives, a signal that ends the command removes the file at `path`.
class removal_on_signal {
 public:
  explicit removal_on_signal(const char* path);
  removal_on_signal(const removal_on_signal&) = delete;
  removal_on_signal& operator=(const removal_on_signal&) = delete;
  ~removal_on_signal();

 private:
  const char* path_;
};

}  // namespace cli

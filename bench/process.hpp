// Runs a shell command and measures its wall time and peak memory. Linux only.
//
// A child's peak resident size starts at its parent's size, and the benchmark holds whole graphs.
// So each command is started by a launcher: a fresh, small copy of this program.
#pragma once

#include <string>
#include <string_view>

namespace bench {

struct finished_process {
  std::string output;
  double wall_seconds = 0;
  double peak_bytes = 0;
};

/// Runs `command` and collects its standard output. Throws unless it exits with status 0.
finished_process run_process(const std::string& command);

/// Started with this flag and a command, the program must return `launch(command)` at once.
inline constexpr std::string_view launch_flag = "--launch";

/// Runs `command`, adds a last line with its time and memory, and returns its exit status.
int launch(const std::string& command);

/// `text` as one word of a shell command.
std::string shell_word(std::string_view text);

/// The path of this program.
std::string own_executable();

}  // namespace bench

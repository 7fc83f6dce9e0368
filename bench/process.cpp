#include "process.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstddef>
#include <filesystem>
#include <iostream>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>

#include "clock.hpp"

namespace bench {
namespace {

constexpr int cannot_run_status = 127;
constexpr int signal_status_base = 128;

template <class Result>
Result checked(Result result, const char* call) {
  if (result < 0) throw std::system_error(errno, std::generic_category(), call);
  return result;
}

/// Starts `program flag command` with its standard output on `output`.
pid_t start(std::string program, std::string flag, std::string command, int output) {
  const std::array<char*, 4> arguments{program.data(), flag.data(), command.data(), nullptr};
  const pid_t child = checked(fork(), "fork");
  if (child == 0) {
    if (dup2(output, STDOUT_FILENO) >= 0) execv(arguments[0], arguments.data());
    _exit(cannot_run_status);
  }
  return child;
}

struct ending {
  int status;  ///< as a shell reports it
  long peak_kibibytes;
};

ending wait_for(pid_t child) {
  int status = 0;
  rusage usage{};
  checked(wait4(child, &status, 0, &usage), "wait4");
  return {WIFEXITED(status) ? WEXITSTATUS(status) : signal_status_base + WTERMSIG(status),
          usage.ru_maxrss};
}

std::string read_all(int descriptor) {
  std::string text;
  std::array<char, 4096> block{};
  while (const auto size = checked(read(descriptor, block.data(), block.size()), "read")) {
    text.append(block.data(), static_cast<std::size_t>(size));
  }
  return text;
}

}  // namespace

finished_process run_process(const std::string& command) {
  std::array<int, 2> ends{};
  checked(pipe2(ends.data(), O_CLOEXEC), "pipe2");
  const auto [reader, writer] = ends;
  const pid_t launcher = start(own_executable(), std::string(launch_flag), command, writer);
  close(writer);
  finished_process process{.output = read_all(reader)};
  close(reader);
  if (const int status = wait_for(launcher).status; status != 0) {
    throw std::runtime_error("`" + command + "` exited with status " + std::to_string(status));
  }

  const std::size_t last_line = process.output.rfind('\n');
  std::istringstream(process.output.substr(last_line)) >> process.wall_seconds >>
      process.peak_bytes;
  process.output.resize(last_line);
  return process;
}

int launch(const std::string& command) {
  ending end{};
  const double seconds =
      seconds_of([&] { end = wait_for(start("/bin/sh", "-c", command, STDOUT_FILENO)); });
  std::cout << '\n' << seconds << ' ' << end.peak_kibibytes * 1024;
  return end.status;
}

std::string shell_word(std::string_view text) {
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + "'";
}

std::string own_executable() { return std::filesystem::read_symlink("/proc/self/exe"); }

}  // namespace bench

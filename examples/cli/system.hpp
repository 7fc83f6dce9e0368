// The command's few dealings with the system that differ between POSIX and Windows. Paths and
// arguments are UTF-8, and files are bytes.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace cli {

/// The path of a file that discards what it is given.
extern const char* const null_device;

/// Sets up the console, and returns the arguments.
std::vector<std::string> start_program(int argc, char** argv);

std::filesystem::path path_of(const std::string& text);
std::string text_of(const std::filesystem::path& path);

enum class file_use {
  read,
  write_existing,
  /// Fails with EEXIST if there is such a file. It can be removed while it is open.
  create,
};

/// These return a descriptor, or -1 and set `errno`.
int open_file(const std::string& path, file_use use);
int copy_descriptor(int standard);

/// Safe in a signal handler.
void remove_file(const char* path);

/// Whether the `errno` of a failed write to a pipe means that its reader has gone.
bool is_broken_pipe(int cause);

}  // namespace cli

// Another program that does one of the jobs. `usage` in settings.cpp describes what it may print.
#pragma once

#include <filesystem>
#include <string>

#include "answers.hpp"

namespace bench {

struct peer {
  std::string job_name;
  std::string name;
  std::string command;  ///< for the shell; `{}` stands for the graph's file
};

/// Runs the peer once. Time and memory that it does not report are those of its whole process.
outcome run_peer(const peer& other, const std::filesystem::path& graph_file);

}  // namespace bench

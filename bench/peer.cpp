#include "peer.hpp"

#include <cstddef>
#include <filesystem>
#include <sstream>
#include <stdexcept>
#include <string>

#include "answers.hpp"
#include "process.hpp"
#include "text.hpp"

namespace bench {
namespace {

std::string with_file(std::string command, const std::filesystem::path& file) {
  const std::string word = shell_word(file.string());
  for (std::size_t at = command.find("{}"); at != std::string::npos;
       at = command.find("{}", at + word.size())) {
    command.replace(at, 2, word);
  }
  return command;
}

/// The lines of the form `<key> <number>`.
answer_map keyed_lines(const std::string& output) {
  answer_map values;
  std::istringstream lines(output);
  for (std::string line; std::getline(lines, line);) {
    std::istringstream words(line);
    std::string key;
    std::string value;
    std::string extra;
    if (words >> key >> value && !(words >> extra) && parse_number<double>(value)) {
      values[key] = value;
    }
  }
  return values;
}

/// Removes a measurement from among the answers.
double take(answer_map& values, const std::string& key, double otherwise) {
  const auto line = values.extract(key);
  if (!line) return otherwise;
  const double value = std::stod(line.mapped());
  if (value > 0) return value;
  throw std::runtime_error("printed `" + key + " " + line.mapped() + "`; it must be above 0");
}

}  // namespace

outcome run_peer(const peer& other, const std::filesystem::path& graph_file) {
  const finished_process process = run_process(with_file(other.command, graph_file));
  outcome result{.answers = keyed_lines(process.output)};
  result.seconds = take(result.answers, "seconds", process.wall_seconds);
  result.peak_bytes = take(result.answers, "peak_bytes", process.peak_bytes);
  return result;
}

}  // namespace bench

// Sets of vertices or of edges, by their labels, one a line.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <subcount/read.hpp>
#include <vector>

#include "report.hpp"

namespace cli {

/// Writes "a b c" or "a-b b-c", a CSV row, or a JSON array.
class solution_writer {
 public:
  solution_writer(report& out, const subcount::graph_file& g, bool of_edges);

  /// The sets of vertices that follow are copies of the pattern with this title, which each of them
  /// then starts with. In JSON they become objects.
  void set_title(const std::string& title);

  /// Edges are given as their ends in turn.
  void print(std::span<const std::uint32_t> vertices);
  /// The only solution, which JSON does not put in an array of solutions.
  void print_alone(std::span<const std::uint32_t> vertices);
  [[nodiscard]] bool is_empty() const { return line_.empty(); }
  /// Ends the array of JSON.
  void finish();

 private:
  void print_after(const char* lead, std::span<const std::uint32_t> vertices);
  const std::string& label(std::uint32_t v);

  report& out_;
  const subcount::graph_file& g_;
  bool of_edges_;
  std::string start_;
  std::string within_edge_;
  std::string between_;
  std::string end_;
  std::vector<std::string> labels_;  // quoted; empty until first needed
  std::string line_;
};

}  // namespace cli

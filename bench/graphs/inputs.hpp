// The graphs that jobs run on.
#pragma once

#include <filesystem>
#include <string>

#include <subcount/graph/edge_list.hpp>

namespace bench {

/// Reads a file, or for "hub:N" generates K(3,N) with a path through its N side.
/// After "directed:", a file keeps its directions and a generated graph gets random ones. After
/// "shuffled:", which comes second, a generated graph has its vertices and edges in random order.
subcount::edge_list load_graph(const std::string& source);

/// A graph both in memory, for subcount, and in a file, for peers.
class input {
 public:
  /// Takes what `load_graph` takes. A generated graph gets a temporary file.
  explicit input(const std::string& source);
  input(const input&) = delete;
  input(input&&) = delete;
  input& operator=(const input&) = delete;
  input& operator=(input&&) = delete;
  ~input();

  [[nodiscard]] std::string name() const;
  [[nodiscard]] const subcount::edge_list& graph() const { return graph_; }
  [[nodiscard]] const std::filesystem::path& file() const { return file_; }

 private:
  std::string source_;
  subcount::edge_list graph_;
  std::filesystem::path file_;
};

}  // namespace bench

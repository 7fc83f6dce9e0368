// Reading a numeric edge list from a file into a graph.

#include <unistd.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <random>
#include <stdexcept>
#include <string>
#include <system_error>
#include <vector>

#include <subcount/read.hpp>

#include "answers.hpp"
#include "jobs.hpp"

namespace bench {
namespace {

/// The edges in a temporary file. They are shuffled, since a sorted list is quicker to clean.
class edge_file {
 public:
  explicit edge_file(const sc::edge_list& g) {
    std::vector<sc::edge_list::edge> edges(g.edges().begin(), g.edges().end());
    std::shuffle(edges.begin(), edges.end(), std::mt19937_64(1));
    std::ofstream out(path);
    for (const auto& [u, v] : edges) out << u << ' ' << v << '\n';
    if (!out.flush()) throw std::runtime_error("cannot write " + path.string());
  }
  edge_file(const edge_file&) = delete;
  edge_file& operator=(const edge_file&) = delete;
  ~edge_file() {
    std::error_code ignored;
    std::filesystem::remove(path, ignored);
  }

  std::filesystem::path path =
      std::filesystem::temp_directory_path() / ("subcount-bench-" + std::to_string(getpid()));
};

/// Answers "edges". The format is told from the content, and repeats are looked for.
outcome read_edges(const sc::edge_list& g, const sc::options& opts) {
  const edge_file file(g);
  return timed([&] { return sc::read_graph(file.path, {.threads = opts.threads}); },
               [](const sc::graph_file& read) {
                 return answer_map{{"edges", std::to_string(read.graph().edges().size())}};
               });
}

const job_list reading_jobs{job{"read", read_edges}};

}  // namespace
}  // namespace bench

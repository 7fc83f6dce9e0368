// Reading a numeric edge list from a file into a graph, by subcount and by igraph.

#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <memory>
#include <random>
#include <stdexcept>
#include <string>
#include <system_error>
#include <vector>

#ifdef SUBCOUNT_HAS_IGRAPH
#include <igraph.h>
#endif

#include <subcount/io/read_graph.hpp>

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

answer_map edge_count(std::size_t count) { return {{"edges", std::to_string(count)}}; }

/// Answers "edges". The format is told from the content, and repeats are looked for.
outcome read_edges(const sc::edge_list& g, const sc::options&) {
  const edge_file file(g);
  return timed([&] { return sc::read_graph(file.path); },
               [](const sc::graph_file& read) { return edge_count(read.graph().edges().size()); });
}

#ifdef SUBCOUNT_HAS_IGRAPH
/// Answers "edges". igraph keeps loops and repeats.
outcome read_edges_by_igraph(const sc::edge_list& g, const sc::options&) {
  const edge_file file(g);
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> input(std::fopen(file.path.c_str(), "r"),
                                                              std::fclose);
  if (!input) throw std::runtime_error("cannot read " + file.path.string());
  igraph_t graph;
  return timed([&] { return igraph_read_graph_edgelist(&graph, input.get(), 0, false); },
               [&](igraph_error_t status) {
                 if (status != IGRAPH_SUCCESS) throw std::runtime_error(igraph_strerror(status));
                 const auto count = static_cast<std::size_t>(igraph_ecount(&graph));
                 igraph_destroy(&graph);
                 return edge_count(count);
               });
}
#endif

const job_list reading_jobs{
    job{"read", read_edges},
#ifdef SUBCOUNT_HAS_IGRAPH
    job{"read_igraph", read_edges_by_igraph},
#endif
};

}  // namespace
}  // namespace bench

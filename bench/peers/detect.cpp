// OpenBLAS and Boost.Graph as peers of the jobs that find. It is a program of its own because
// OpenBLAS picks its kernel and takes its memory as it is loaded.
//
//   subcount_detect_peer ssyrk CORE FILE    A², failing unless OpenBLAS uses the kernel CORE
//   subcount_detect_peer vf2 PATTERN FILE   whether the pattern is an induced subgraph

#include <cblas.h>

#include <cstddef>
#include <cstdint>
#include <exception>
#include <iostream>
#include <stdexcept>
#include <string>
#include <vector>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/vf2_sub_graph_iso.hpp>
#include <subcount/pattern/pattern.hpp>
#include <subcount/read.hpp>

#include "../clock.hpp"

namespace {

namespace sc = subcount;

void print_seconds(auto call) {
  const double seconds = bench::seconds_of(call);
  std::cout << "seconds " << seconds << '\n';
}

/// Only the product is timed, and its output is already mapped.
void square(const std::string& core, const sc::edge_list& g) {
  if (core != openblas_get_corename()) {
    throw std::runtime_error("OpenBLAS chose the kernel " + std::string(openblas_get_corename()) +
                             "; set OPENBLAS_CORETYPE=" + core);
  }
  openblas_set_num_threads(1);
  const std::size_t n = g.vertex_count();
  std::vector<float> a(n * n);
  std::vector<float> product(n * n, 1);
  for (const auto [u, v] : g.edges()) a[u * n + v] = a[v * n + u] = 1;
  const auto side = static_cast<blasint>(n);
  print_seconds([&] {
    cblas_ssyrk(CblasRowMajor, CblasLower, CblasNoTrans, side, side, 1, a.data(), side, 0,
                product.data(), side);
  });
  std::uint64_t diagonals = 0;
  for (std::size_t v = 0; v < n; ++v) {
    for (std::size_t u = 0; u < v; ++u) {
      const auto shared = static_cast<std::uint64_t>(product[v * n + u]);
      diagonals += shared * (shared - 1) / 2;
    }
  }
  std::cout << "C4 " << diagonals / 2 << '\n';
}

/// Sets of neighbours give VF2 its quickest test for an edge.
void vf2(const sc::pattern& p, const sc::edge_list& g) {
  using graph = boost::adjacency_list<boost::setS, boost::vecS, boost::undirectedS>;
  graph small(p.vertex_count());
  for (std::size_t v = 0; v < p.vertex_count(); ++v) {
    for (std::size_t u = 0; u < v; ++u) {
      if (p.has_edge(u, v)) add_edge(u, v, small);
    }
  }
  graph large(g.vertex_count());
  for (const auto [u, v] : g.edges()) add_edge(u, v, large);
  bool found = false;
  print_seconds([&] {
    found = boost::vf2_subgraph_iso(small, large, [](const auto&, const auto&) { return false; });
  });
  std::cout << "found " << found << '\n';
}

}  // namespace

int main(int argc, char** argv) try {
  const std::vector<std::string> words(argv + 1, argv + argc);
  if (words.size() != 3 || (words[0] != "ssyrk" && words[0] != "vf2")) {
    throw std::runtime_error("give `ssyrk CORE FILE` or `vf2 PATTERN FILE`");
  }
  const sc::edge_list g = sc::read_graph(words[2]).graph();
  words[0] == "ssyrk" ? square(words[1], g) : vf2(sc::pattern{words[1]}, g);
} catch (const std::exception& fault) {
  std::cerr << "subcount_detect_peer: " << fault.what() << '\n';
  return 2;
}

// subcount-mpi: the command under mpirun. Only the first rank reads files and prints. Before each
// count it sends the other ranks an order and the graph, with any types.

#include <mpi.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <exception>
#include <iostream>
#include <map>
#include <new>
#include <optional>
#include <span>
#include <string>
#include <subcount/mpi.hpp>
#include <type_traits>
#include <utility>
#include <vector>

#include "run.hpp"
#include "submit.hpp"

namespace {

using subcount::edge_list;

struct order {
  bool is_to_finish = false;
  subcount::request asked{};
  unsigned threads = 0;
  std::size_t memory_limit = 0;
  std::uint64_t seed = 0;
  std::size_t vertices = 0;
  std::size_t edges = 0;
};

/// What follows the edges of a typed order. The request cannot bring its pattern, which it only
/// refers to.
struct typed_order {
  std::string pattern;  ///< empty for a size
  bool is_directed = false;
  std::vector<std::vector<std::string>> sets;  ///< of types
  std::vector<std::uint32_t> of_vertex;        ///< a place in `sets`; empty if there are no types
  std::vector<std::uint32_t> of_edge;
};

/// The first rank's bytes are only read.
void broadcast(const void* data, std::size_t bytes) {
  constexpr std::size_t piece = std::size_t{1} << 30;
  for (std::size_t first = 0; first < bytes; first += piece) {
    MPI_Bcast(static_cast<char*>(const_cast<void*>(data)) + first,
              static_cast<int>(std::min(piece, bytes - first)), MPI_BYTE, 0, MPI_COMM_WORLD);
  }
}

/// Gives every rank the first rank's text or vector.
void share(auto& items) {
  std::size_t size = items.size();
  broadcast(&size, sizeof size);
  items.resize(size);
  if constexpr (std::is_trivially_copyable_v<std::remove_reference_t<decltype(items[0])>>) {
    broadcast(items.data(), std::span(items).size_bytes());
  } else {
    for (auto& item : items) share(item);
  }
}

void send(const subcount::request& asked, const edge_list& g, const subcount::options& opts) {
  const order next{
      false, asked, opts.threads, opts.memory_limit, opts.seed, g.vertex_count(), g.edges().size()};
  broadcast(&next, sizeof next);
  broadcast(g.edges().data(), g.edges().size_bytes());
}

typed_order types_of(const cli::typed_graph& g, const edge_list& edges) {
  typed_order types;
  types.is_directed = g.is_directed();
  std::map<std::vector<std::string>, std::uint32_t> places;
  const auto place_of = [&](const std::vector<std::string>& set) {
    const auto [found, is_new] = places.try_emplace(set, static_cast<std::uint32_t>(places.size()));
    if (is_new) types.sets.push_back(set);
    return found->second;
  };
  if (!g.vertex_types().empty()) {
    for (std::uint32_t v = 0; v < g.vertex_count(); ++v)
      types.of_vertex.push_back(place_of({g.vertex_type(v)}));
  }
  for (const auto& [from, to] : edges.edges())
    types.of_edge.push_back(place_of(g.edge_types(from, to)));
  return types;
}

/// The other ranks would wait for this one for ever.
[[noreturn]] void abort_for_memory() {
  std::cerr << "subcount: out of memory: a rank has no room for the graph\n";
  MPI_Abort(MPI_COMM_WORLD, 2);
  std::abort();
}

/// Every rank calls this, and only the first brings the `types`. Each builds the typed graph from
/// the same data, so that all number its parts alike.
cli::typed_graph shared_graph(const edge_list& edges, typed_order& types, unsigned threads) try {
  share(types.pattern);
  broadcast(&types.is_directed, sizeof types.is_directed);
  share(types.sets);
  share(types.of_vertex);
  share(types.of_edge);

  subcount::typed::types<edge_list> given{.directed = types.is_directed};
  if (!types.of_vertex.empty())
    given.vertex_type = [&](std::uint32_t v) { return types.sets[types.of_vertex[v]][0]; };
  std::size_t next_edge = 0;  // they are asked for in order
  given.edge_type = [&](std::uint32_t, std::uint32_t) {
    return types.sets[types.of_edge[next_edge++]];
  };
  return cli::typed_graph(edges, given, {.threads = threads});
} catch (const std::bad_alloc&) {
  abort_for_memory();
}

cli::answer submit_typed(subcount::request asked, const edge_list& edges, typed_order types,
                         const subcount::options& opts) {
  const cli::typed_graph g = shared_graph(edges, types, opts.threads);
  std::optional<subcount::typed::pattern> p;
  if (!types.pattern.empty()) asked.of = p.emplace(types.pattern);
  return subcount::mpi::submit(MPI_COMM_WORLD, asked, g, opts);
}

/// On the other ranks, carries out orders until one says to finish.
void serve() {
  for (;;) {
    order next;
    broadcast(&next, sizeof next);
    if (next.is_to_finish) return;
    std::vector<edge_list::edge> edges(next.edges);
    broadcast(edges.data(), std::span(edges).size_bytes());
    const edge_list g{next.vertices, std::move(edges)};
    const subcount::options opts{
        .threads = next.threads, .memory_limit = next.memory_limit, .seed = next.seed};
    try {
      static_cast<void>(next.asked.typed
                            ? submit_typed(next.asked, g, {}, opts)
                            : subcount::mpi::submit(MPI_COMM_WORLD, next.asked, g, opts));
    } catch (const std::exception&) {
      // The first rank has the same error, and reports it.
    }
  }
}

}  // namespace

cli::answer cli::submit(const subcount::request& asked, const edge_list& g,
                        const subcount::options& opts) {
  send(asked, g, opts);
  return subcount::mpi::submit(MPI_COMM_WORLD, asked, g, opts);
}

cli::answer cli::submit(const subcount::request& asked, const subcount::typed::pattern* of,
                        const typed_graph& g, const subcount::options& opts) {
  std::vector<edge_list::edge> ends;
  for (const auto& [from, to] : g.edges()) ends.push_back({from, to});
  const edge_list edges{g.vertex_count(), std::move(ends)};
  typed_order types = types_of(g, edges);
  if (of != nullptr) types.pattern = of->text();
  send(asked, edges, opts);
  return submit_typed(asked, edges, std::move(types), opts);
}

int main(int argc, char** argv) {
  int provided = 0;
  int rank = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  int status = 0;
  if (rank == 0) {
    status = cli::run(argc, argv);
    const order last{.is_to_finish = true};
    broadcast(&last, sizeof last);
  } else {
    try {
      serve();
    } catch (const std::bad_alloc&) {
      abort_for_memory();
    }
  }
  MPI_Finalize();
  return status;
}

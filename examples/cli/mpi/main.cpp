// subcount-mpi: the command under mpirun. Only the first rank reads files and prints. Before each
// count it sends the other ranks an order and the graph.

#include <mpi.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <exception>
#include <iostream>
#include <new>
#include <span>
#include <subcount/mpi.hpp>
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

/// The first rank's bytes are only read.
void broadcast(const void* data, std::size_t bytes) {
  constexpr std::size_t piece = std::size_t{1} << 30;
  for (std::size_t first = 0; first < bytes; first += piece) {
    MPI_Bcast(static_cast<char*>(const_cast<void*>(data)) + first,
              static_cast<int>(std::min(piece, bytes - first)), MPI_BYTE, 0, MPI_COMM_WORLD);
  }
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
    try {
      static_cast<void>(subcount::mpi::submit(
          MPI_COMM_WORLD, next.asked, g,
          {.threads = next.threads, .memory_limit = next.memory_limit, .seed = next.seed}));
    } catch (const std::exception&) {
      // The first rank has the same error, and reports it.
    }
  }
}

}  // namespace

cli::answer cli::submit(const subcount::request& asked, const edge_list& g,
                        const subcount::options& opts) {
  const order next{
      false, asked, opts.threads, opts.memory_limit, opts.seed, g.vertex_count(), g.edges().size()};
  broadcast(&next, sizeof next);
  broadcast(g.edges().data(), g.edges().size_bytes());
  return subcount::mpi::submit(MPI_COMM_WORLD, asked, g, opts);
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
      std::cerr << "subcount: out of memory: a rank has no room for the graph\n";
      MPI_Abort(MPI_COMM_WORLD, 2);
    }
  }
  MPI_Finalize();
  return status;
}

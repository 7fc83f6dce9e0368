// subcount across MPI ranks, as a peer: mpirun -n N subcount_ranks_peer JOB FILE

#include <mpi.h>

#include <algorithm>
#include <iostream>
#include <span>
#include <string_view>
#include <subcount/mpi.hpp>

namespace sc = subcount;

int main(int count, char** arguments) {
  if (count != 3) {
    std::cerr << "give census5, vertex_orbits5 or directed_motifs4, and a file\n";
    return 2;
  }
  const bool is_census = std::string_view(arguments[1]) == "census5";
  const bool is_motifs = std::string_view(arguments[1]) == "directed_motifs4";
  const sc::graph_file g = sc::read_graph(arguments[2], {.directed = is_motifs});
  int provided = 0;
  int rank = 0;
  MPI_Init_thread(&count, &arguments, MPI_THREAD_FUNNELED, &provided);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);

  double best = 1e300;
  sc::count_type houses;
  for (int run = 0; run < 3; ++run) {
    MPI_Barrier(MPI_COMM_WORLD);
    const double start = MPI_Wtime();
    if (is_census) {
      houses = sc::mpi::census<5>(MPI_COMM_WORLD, g, {.threads = 1}).subgraphs(sc::patterns::house);
    } else if (is_motifs) {
      static_cast<void>(sc::mpi::directed::motifs<4>(MPI_COMM_WORLD, g, {}, {.threads = 1}));
    } else {
      static_cast<void>(sc::mpi::vertex_orbits<5>(MPI_COMM_WORLD, g, {.threads = 1}));
    }
    best = std::min(best, MPI_Wtime() - start);
  }
  if (rank == 0) std::cout << "seconds " << best << '\n';
  if (rank == 0 && is_census) std::cout << "G21 " << houses << '\n';
  MPI_Finalize();
}

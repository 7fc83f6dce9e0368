// subcount-mpi: the command under mpirun.

#include <mpi.h>

#include <iostream>
#include <new>

#include "orders.hpp"
#include "run.hpp"

int main(int argc, char** argv) {
  int provided = 0;
  MPI_Init_thread(&argc, &argv, MPI_THREAD_FUNNELED, &provided);
  int status = 0;
  if (cli::is_first_rank()) {
    status = cli::run(argc, argv);
    cli::announce({cli::verb::finish}, {}, {});
  } else {
    try {
      cli::serve();
    } catch (const std::bad_alloc&) {
      std::cerr << "subcount: out of memory: a rank has no room for the graph\n";
      MPI_Abort(MPI_COMM_WORLD, 2);
    }
  }
  MPI_Finalize();
  return status;
}

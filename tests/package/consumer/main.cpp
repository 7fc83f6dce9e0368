#include <subcount/subcount.hpp>

#if defined(BOOST_CONFIG_HPP) || defined(MPI_VERSION)
#error "subcount.hpp includes Boost or MPI"
#endif

subcount::count_type triangles_in_a_diamond();

int main() {
  const subcount::edge_list diamond{4, {{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}}};
  return subcount::census<5>(diamond).induced("0-1 1-2") == 2 && triangles_in_a_diamond() == 2 ? 0
                                                                                               : 1;
}

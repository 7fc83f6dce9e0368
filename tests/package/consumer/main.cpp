#include <subcount/census.hpp>

subcount::census_table census_of_a_diamond();

// Where the two files use the library in different modes, a result passes from one to the other.
int main() {
  const subcount::edge_list diamond{4, {{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}}};
  const subcount::census_table own = subcount::census<5>(diamond);
  return own.induced("0-1 1-2") == 2 && census_of_a_diamond() == own ? 0 : 1;
}

#include <subcount/subcount.hpp>

#ifdef BOOST_CONFIG_HPP
#error "subcount.hpp includes Boost"
#endif

subcount::count_type triangles_in(const subcount::edge_list& g);

int main() {
  const subcount::edge_list diamond{4, {{0, 1}, {0, 2}, {1, 2}, {1, 3}, {2, 3}}};
  const bool right = triangles_in(diamond) == 2 && subcount::count_induced<"0-1 1-2">(diamond) == 2;
  return right ? 0 : 1;
}

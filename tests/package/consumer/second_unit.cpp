// With two translation units, a function that the headers forget to make inline fails to link.

#include <subcount/subcount.hpp>

subcount::count_type triangles_in(const subcount::edge_list& g) {
  return subcount::count_subgraphs<"0-1 1-2 2-0">(g);
}

#include <subcount/count.hpp>
#include <subcount/graph/edge_list.hpp>
#include <utility>
#include <vector>

subcount::count_type triangles(const std::vector<std::pair<int, int>>& edges) {
#ifdef MISTAKE
  return subcount::count_subgraphs<"0-1 1-2 2-0">(edges);
#else
  return subcount::count_subgraphs<"0-1 1-2 2-0">(subcount::edge_list{3, edges});
#endif
}

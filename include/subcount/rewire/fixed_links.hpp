// The links that every graph with the same degrees has, such as those of a hub joined to all.
//
// Any k tails send at most min(in-degree, k) links to each head, and none to themselves. Where
// their out-degrees add up to just that, every head that could take a link from each of them must
// do so. The k highest are the first to get there: these are the inequalities of Erdős and Gallai,
// Gale and Ryser, and Fulkerson, where they hold with equality.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <vector>

#include "subcount/core/integers.hpp"
#include "subcount/graph/edge_list.hpp"
#include "subcount/graph/vertex.hpp"

namespace subcount::detail {

/// Of one sort of link. A mutual pair counts as an arc each way.
class fixed_links {
 public:
  fixed_links(std::span<const edge_list::edge> links, bool are_mutual, std::size_t vertices)
      : are_mutual_(are_mutual), in_degree_(vertices), place_(vertices), full_size_(vertices) {
    std::vector<u32> out_degree(vertices);
    for (const auto [from, to] : links) {
      ++out_degree[from];
      ++in_degree_[to];
      out_degree[to] += are_mutual;
      in_degree_[from] += are_mutual;
    }
    std::vector<std::array<u32, 3>> tails(vertices);  // by falling degrees
    for (vertex v = 0; v < vertices; ++v) tails[v] = {~out_degree[v], ~in_degree_[v], v};
    std::sort(tails.begin(), tails.end());

    // Both by in-degree: all heads, and those among the first k tails.
    std::vector<u32> heads(vertices + 1);
    std::vector<u32> own_heads(vertices + 1);
    for (const u32 degree : in_degree_) ++heads[degree];
    u64 open_heads = vertices;  // with an in-degree of k or more
    u64 own_open_heads = 0;
    u64 room = 0;
    u64 sent = 0;
    for (u32 k = 1, waiting = 0; k <= vertices; ++k) {
      const vertex tail = tails[k - 1].back();
      place_[tail] = k - 1;
      open_heads -= heads[k - 1];
      own_open_heads -= own_heads[k - 1];
      own_open_heads += in_degree_[tail] >= k;
      ++own_heads[in_degree_[tail]];
      room += open_heads;
      sent += out_degree[tail];
      while (sent == room - own_open_heads && waiting < k) full_size_[waiting++] = k;
    }
  }

  [[nodiscard]] bool contains(edge_list::edge ends) const {
    return is_forced(ends[0], ends[1]) || (are_mutual_ && is_forced(ends[1], ends[0]));
  }

 private:
  [[nodiscard]] bool is_forced(vertex tail, vertex head) const {
    const u32 k = full_size_[place_[tail]];
    return k != 0 && in_degree_[head] + (place_[head] < k) >= k;
  }

  bool are_mutual_;
  std::vector<u32> in_degree_;
  std::vector<u32> place_;      // of each vertex among the tails
  std::vector<u32> full_size_;  // by place: the least k past it whose tails fill their room, or 0
};

}  // namespace subcount::detail

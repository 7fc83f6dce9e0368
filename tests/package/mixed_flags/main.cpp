// Compiled for any processor. It calls the other file only where that can run.
#include <cstdint>
#include <subcount/census.hpp>
#include <vector>

bool is_right_in_wide_code(const subcount::edge_list& g);

int main() {
  constexpr std::uint32_t n = 150;
  std::vector<subcount::edge_list::edge> edges(n * (n - 1) / 2);
  for (std::uint32_t v = 0, i = 0; v < n; ++v) {
    for (std::uint32_t u = 0; u < v; ++u) edges[i++] = {u, v};
  }
  const subcount::edge_list clique{n, edges};
  if (subcount::supported(subcount::instruction_set::avx2) && !is_right_in_wide_code(clique))
    return 1;
  return subcount::census<5>(clique).induced(subcount::patterns::clique(5)) == 591'600'030 ? 0 : 1;
}

// Recognises classes of graphs by the induced subgraphs that they forbid. When the answer is no,
// the vertices of such a subgraph prove it.

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <iostream>
#include <optional>
#include <string_view>
#include <subcount/find.hpp>
#include <subcount/hyperbolicity.hpp>
#include <utility>
#include <vector>

namespace sc = subcount;

using witness = std::optional<std::vector<std::uint32_t>>;

witness find_any(std::initializer_list<sc::pattern> forbidden, const sc::edge_list& g) {
  for (const sc::pattern& p : forbidden) {
    if (witness found = sc::find_induced(p, g)) return found;
  }
  return std::nullopt;
}

void report(std::string_view graph_class, witness against) {
  std::cout << "  " << graph_class << (against ? ": no, see" : ": yes");
  if (against) {
    std::ranges::sort(*against);
    for (const std::uint32_t v : *against) std::cout << ' ' << v;
  }
  std::cout << '\n';
}

void classify(std::string_view name, const sc::edge_list& g) {
  using namespace sc::patterns;
  std::cout << name << '\n';
  report("claw-free", find_any({claw}, g));
  report("cograph", find_any({path(4)}, g));
  report("threshold", find_any({path(4), cycle(4), two_edges}, g));
  const auto fat = sc::find_fat_quadruple(g);
  report("1/2-hyperbolic", fat ? witness(std::in_place, fat->begin(), fat->end()) : std::nullopt);
}

int main() {
  classify("star", {4, {{0, 1}, {0, 2}, {0, 3}}});
  classify("square", {4, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}});
  classify("bull", {5, {{0, 1}, {1, 2}, {2, 3}, {1, 4}, {2, 4}}});
  classify("hexagon", {6, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {5, 0}}});
}

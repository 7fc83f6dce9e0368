// Views of temporaries. Under AddressSanitizer, each of these would read freed memory.
#include <array>
#include <cstdint>
#include <span>
#include <sstream>
#include <subcount/subcount.hpp>
#include <vector>

#include "support/catch.hpp"

namespace {

std::vector<int> paw_offsets() { return {0, 2, 3, 4, 4}; }
std::vector<int> paw_targets() { return {1, 2, 2, 3}; }

subcount::graph_file paw_file() {
  std::istringstream text("a b\na c\nb c\nc d\nd d\n");
  return subcount::read_graph(text);
}

/// Takes and overwrites the small blocks that have just been freed.
auto scribble() {
  std::vector<std::vector<int>> blocks(64);
  for (std::size_t i = 0; i < blocks.size(); ++i) blocks[i].assign(1 + i / 4 * 3, -1);
  return blocks;
}

}  // namespace

TEST_CASE("a csr_view keeps temporary arrays, and only points into named ones") {
  const std::vector<int> named = paw_targets();
  const subcount::csr_view deduced{paw_offsets(), paw_targets()};
  const subcount::csr_view<int, int> mixed{paw_offsets(), named};
  subcount::csr_view copy = mixed;
  copy = subcount::csr_view{std::array{0, 2, 3, 4, 4}, paw_targets()};
  const auto targets = subcount::csr_view{paw_offsets(), paw_targets()}.targets();
  const auto blocks = scribble();
  for (const auto& g : {deduced, mixed, copy}) CHECK(subcount::census<4>(g).induced("paw") == 1);
  CHECK(mixed.targets().data() == named.data());
  CHECK(targets[3] == 3);

  static constexpr std::array offsets{0, 1, 1};
  static constexpr std::array heads{1};
  static constexpr subcount::csr_view constant{offsets, heads};
  static_assert(constant.targets().size() == 1);
}

TEST_CASE("what is taken from a temporary table or file outlives it") {
  const auto row = subcount::vertex_orbits<3>(paw_file()).row(2);
  const auto row_at = subcount::vertex_orbits<3>(paw_file()).row_at(3);
  const auto of_edge = subcount::edge_orbits<3>(paw_file()).row(2, 3);
  const auto data = subcount::edge_orbits<3>(paw_file()).data();
  const subcount::edge_list& g = paw_file().graph();
  const auto edges = paw_file().graph().edges();
  const auto& notes = paw_file().notes();
  const auto blocks = scribble();
  CHECK((row[0] == 3 && row_at[0] == 1 && of_edge[0] == 2 && data[1] == 1));
  CHECK(std::span<const std::uint64_t>(row).size() == 4);
  CHECK((g.edges()[3][1] == 3 && edges[3][0] == 2));
  CHECK(notes.back() == "dropped 1 loop");
}

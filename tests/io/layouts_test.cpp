// Random graphs, saved with the columns and headers that programs put around their edges.
#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <random>
#include <set>
#include <string>
#include <vector>

#include "io/reading.hpp"
#include "support/catch.hpp"

namespace {

struct column {
  std::string name;
  std::vector<std::string> cells;
};

class table_maker {
 public:
  explicit table_maker(unsigned seed) : random_(seed) {}

  /// The two columns of a graph with 12 to 60 vertices and two to four times as many edges.
  std::array<column, 2> ends() {
    const std::size_t n = 12 + below(49);
    const bool has_hubs = below(2) == 0;
    const bool lists_lower_first = below(2) == 0;
    std::set<std::array<std::size_t, 2>> chosen;
    for (const std::size_t m = n * (2 + below(3)); chosen.size() < m;) {
      const std::size_t u = below(has_hubs ? 1 + below(n) : n);
      const std::size_t v = below(n);
      if (u != v) chosen.insert({std::min(u, v), std::max(u, v)});
    }
    std::vector edges(chosen.begin(), chosen.end());
    if (below(2) == 0) std::shuffle(edges.begin(), edges.end(), random_);
    rows_ = edges.size();

    const auto names = pick<std::array<const char*, 2>>(
        {{"source", "target"}, {"i", "j"}, {"gene_a", "gene_b"}, {"Anrufer", "Angerufener"}});
    const std::string prefix = pick<const char*>({"", "", "", "P", "user_"});
    const auto first = pick<std::size_t>({0, 1, 1100});
    const auto stride = pick<std::size_t>({1, 1, 7});
    std::array<column, 2> both{{{names[0], {}}, {names[1], {}}}};
    for (auto& edge : edges) {
      if (!lists_lower_first && below(2) == 0) std::swap(edge[0], edge[1]);
      for (std::size_t side = 0; side < 2; ++side) {
        both[side].cells.push_back(prefix + std::to_string(first + stride * edge[side]));
      }
    }
    return both;
  }

  /// Row numbers as pandas writes them, perhaps of a frame that was filtered.
  column index() {
    const std::size_t longest_step = below(2) == 0 ? 1 : 4;
    std::size_t next = below(2);
    return filled("",
                  [&] { return std::to_string(std::exchange(next, next + step(longest_step))); });
  }

  column extra() {
    std::size_t time = below(2) == 0 ? 140 : 1'600'000'000;
    switch (below(7)) {
      case 0: return filled("time", [&] { return std::to_string(time += 20 * below(3)); });
      case 1: return filled("Schicht", [&] { return std::to_string(step(3)); });
      case 2: return filled("weight", [&] { return std::to_string(step(5)); });
      case 3: return filled("Wert", [&] { return "0." + std::to_string(100 + below(900)); });
      case 4: return filled("Art", [&] { return pick<const char*>({"binds", "blocks", "cuts"}); });
      case 5: return filled("date", [&] { return "2021-03-" + std::to_string(10 + below(19)); });
      default: return filled("sign", [&] { return pick<const char*>({"1", "-1"}); });
    }
  }

  std::size_t below(std::size_t bound) { return random_() % bound; }

 private:
  std::size_t step(std::size_t longest) { return 1 + below(longest); }

  template <class Value>
  Value pick(std::initializer_list<Value> choices) {
    return choices.begin()[below(choices.size())];
  }

  column filled(const char* name, auto next_cell) {
    column made{name, std::vector<std::string>(rows_)};
    for (std::string& cell : made.cells) cell = next_cell();
    return made;
  }

  std::mt19937 random_;
  std::size_t rows_ = 0;
};

std::string saved_table(const std::vector<column>& columns, char delimiter, bool has_header) {
  std::string text;
  for (std::size_t row = has_header ? 0 : 1; row <= columns[0].cells.size(); ++row) {
    for (const column& each : columns) {
      const bool needs_name = each.name.empty() && delimiter == ' ';
      text += row != 0 ? each.cells[row - 1] : needs_name ? "index" : each.name;
      text += delimiter;
    }
    text.back() = '\n';
  }
  return text;
}

/// As `shape_of` spells it.
std::string shape_between(const column& sources, const column& targets) {
  std::set<std::string> edges;
  for (std::size_t i = 0; i < sources.cells.size(); ++i) {
    const auto [low, high] = std::minmax(sources.cells[i], targets.cells[i]);
    edges.insert(std::string(low).append("-").append(high));
  }
  std::string shape;
  for (const std::string& edge : edges) shape.append(shape.empty() ? "" : " ").append(edge);
  return shape;
}

}  // namespace

TEST_CASE("A graph in any layout of columns is read right, or refused with advice that gives it") {
  constexpr unsigned rounds = 1500;
  unsigned refused = 0;
  for (unsigned seed = 0; seed < rounds; ++seed) {
    table_maker maker(seed);
    const auto [sources, targets] = maker.ends();
    std::vector<column> columns;
    if (maker.below(4) == 0) columns.push_back(maker.index());
    if (maker.below(3) == 0) columns.push_back(maker.extra());
    columns.push_back(sources);
    if (maker.below(4) == 0) columns.push_back(maker.extra());
    columns.push_back(targets);
    for (std::size_t after = maker.below(3); after > 0; --after) columns.push_back(maker.extra());
    const char delimiter = " \t,;"[maker.below(4)];
    const std::string text = saved_table(columns, delimiter, maker.below(2) == 0);

    const std::string outcome = test::outcome_of(text);
    const std::vector<std::string> outcomes = test::outcomes_of(text);
    refused += outcome.starts_with("refused");
    CAPTURE(seed, text.substr(0, 300), outcome.substr(0, 300));
    CHECK(std::count(outcomes.begin(), outcomes.end(), shape_between(sources, targets)) > 0);
    CHECK(std::none_of(outcomes.begin(), outcomes.end(),
                       [](const std::string& offer) { return offer.starts_with("refused"); }));
  }
  CHECK(refused < rounds / 5);
}

TEST_CASE("A graph saved as two long rows is read right, or refused with advice that gives it") {
  for (unsigned seed = 0; seed < 200; ++seed) {
    table_maker maker(seed);
    const auto both = maker.ends();
    const char delimiter = " \t,"[maker.below(3)];
    std::string text;
    for (const column& side : both) {
      for (const std::string& cell : side.cells) text.append(cell) += delimiter;
      text.back() = '\n';
    }
    const std::vector<std::string> outcomes = test::outcomes_of(text);
    CAPTURE(text);
    CHECK(outcomes == std::vector{shape_between(both[0], both[1])});
  }
}

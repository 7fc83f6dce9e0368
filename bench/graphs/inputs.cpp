#include "inputs.hpp"

#include <unistd.h>
#include <random>

#include <cerrno>
#include <cstdint>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <system_error>
#include <utility>
#include <vector>

#include <subcount/subcount.hpp>

#include "generators.hpp"

namespace bench {
namespace {

std::filesystem::path write_temporary(const subcount::edge_list& g) {
  std::string path = std::filesystem::temp_directory_path() / "subcount-bench-XXXXXX";
  const int descriptor = mkstemp(path.data());
  if (descriptor < 0) throw std::system_error(errno, std::generic_category(), path);
  close(descriptor);

  std::ofstream out(path);
  for (const auto& [u, v] : g.edges()) out << u << ' ' << v << '\n';
  if (!out.flush()) {
    std::filesystem::remove(path);
    throw std::runtime_error("cannot write " + path + "; set TMPDIR to a folder with room");
  }
  return path;
}

constexpr std::string_view directed_prefix = "directed:";
constexpr std::string_view shuffled_prefix = "shuffled:";

std::string without_prefix(const std::string& source) {
  std::string name =
      source.substr(source.starts_with(directed_prefix) ? directed_prefix.size() : 0);
  return name.erase(0, name.starts_with(shuffled_prefix) ? shuffled_prefix.size() : 0);
}

/// With its vertices renumbered and its edges reordered at random, as in a file from the wild.
subcount::edge_list shuffled(const subcount::edge_list& g) {
  std::mt19937_64 random(1);
  std::vector<std::uint32_t> numbers(g.vertex_count());
  for (std::uint32_t v = 0; v < numbers.size(); ++v) {
    numbers[v] = v;
    std::swap(numbers[v], numbers[random() % (v + 1)]);
  }
  std::vector<subcount::edge_list::edge> edges;
  edges.reserve(g.edges().size());
  for (const auto& [u, v] : g.edges()) {
    const bool is_turned = random() % 2 == 0;
    edges.push_back({numbers[is_turned ? v : u], numbers[is_turned ? u : v]});
    std::swap(edges.back(), edges[random() % edges.size()]);
  }
  return {g.vertex_count(), std::move(edges)};
}

/// Each edge goes one way, the other way or both, with equal chances.
subcount::edge_list with_random_directions(const subcount::edge_list& g) {
  std::mt19937_64 random(1);
  std::vector<subcount::edge_list::edge> arcs;
  for (const auto& [u, v] : g.edges()) {
    const std::uint64_t way = random() % 3;
    if (way != 0) arcs.push_back({u, v});
    if (way != 1) arcs.push_back({v, u});
  }
  return {g.vertex_count(), std::move(arcs)};
}

}  // namespace

subcount::edge_list load_graph(const std::string& source) {
  const std::string name = without_prefix(source);
  const bool is_directed = source.starts_with(directed_prefix);
  if (!is_generated(name)) return subcount::read_graph(name, {.directed = is_directed}).graph();
  subcount::edge_list g = generate(name);
  if (source.find(shuffled_prefix) != std::string::npos) g = shuffled(g);
  return is_directed ? with_random_directions(g) : g;
}

input::input(const std::string& source)
    : source_(without_prefix(source)),
      graph_(load_graph(source)),
      file_(is_generated(source_) ? write_temporary(graph_) : std::filesystem::path(source_)) {}

input::~input() {
  std::error_code ignored;
  if (is_generated(source_)) std::filesystem::remove(file_, ignored);
}

std::string input::name() const { return is_generated(source_) ? source_ : file_.stem().string(); }

}  // namespace bench

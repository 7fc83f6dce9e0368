#include "inputs.hpp"

#include <unistd.h>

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

#include "text.hpp"

namespace bench {
namespace {

constexpr std::string_view hub_prefix = "hub:";

bool is_generated(const std::string& source) { return source.starts_with(hub_prefix); }

subcount::edge_list hub_graph(std::uint32_t n) {
  constexpr std::uint32_t hubs = 3;
  std::vector<subcount::edge_list::edge> edges;
  for (std::uint32_t v = hubs; v < hubs + n; ++v) {
    for (std::uint32_t hub = 0; hub < hubs; ++hub) edges.push_back({hub, v});
    if (v > hubs) edges.push_back({v - 1, v});
  }
  return {hubs + n, std::move(edges)};
}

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

}  // namespace

subcount::edge_list load_graph(const std::string& source) {
  if (!is_generated(source)) return subcount::read_graph(source).graph();
  const auto n = parse_number<std::int32_t>(source.substr(hub_prefix.size()));
  if (!n || *n < 1) throw std::runtime_error(source + ": give a positive size, as in hub:4000");
  return hub_graph(static_cast<std::uint32_t>(*n));
}

input::input(std::string source)
    : source_(std::move(source)),
      graph_(load_graph(source_)),
      file_(is_generated(source_) ? write_temporary(graph_) : std::filesystem::path(source_)) {}

input::~input() {
  std::error_code ignored;
  if (is_generated(source_)) std::filesystem::remove(file_, ignored);
}

std::string input::name() const { return is_generated(source_) ? source_ : file_.stem().string(); }

}  // namespace bench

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

}  // namespace

subcount::edge_list load_graph(const std::string& source) {
  return is_generated(source) ? generate(source) : subcount::read_graph(source).graph();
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

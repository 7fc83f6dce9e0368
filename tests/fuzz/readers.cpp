// A libFuzzer target for each reader, chosen by --reader=NAME; "auto" fuzzes the telling of
// formats, and "bipartite" does so with that option. --seeds=FOLDER first writes a sample of each
// format there.

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <set>
#include <span>
#include <sstream>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "cli/input/graphml.hpp"
#include "io/samples.hpp"
#include "subcount/read.hpp"

namespace sc = subcount;

namespace {

std::string reader = "auto";

constexpr std::string_view graphml_sample =
    R"(<?xml version="1.0"?><graphml><key id="w" attr.name="weight"/><graph edgedefault="directed">)"
    R"(<node id="a&amp;"><graph><node id="b"/></graph></node>)"
    R"(<edge source="b" target="a&amp;"><data key="w">1</data></edge></graph></graphml>)";

void require(bool holds, const char* fact) {
  if (holds) return;
  std::cerr << "it is not so that " << fact << '\n';
  std::abort();
}

void check(const sc::graph_file& file) {
  std::set<std::pair<std::uint32_t, std::uint32_t>> edges;
  for (const auto& [u, v] : file.graph().edges()) {
    const bool is_new =
        file.is_directed() || u < v ? edges.emplace(u, v).second : edges.emplace(v, u).second;
    require(u != v && is_new, "the graph is simple");
  }
  std::set<std::string> labels;
  for (std::size_t v = 0; v < std::min<std::size_t>(file.graph().vertex_count(), 100); ++v) {
    const std::string label = file.label(v);
    std::string repaired;
    require(!sc::detail::io::append_repaired(repaired, label), "labels are UTF-8");
    require(labels.insert(label).second, "labels differ");
  }
}

std::vector<sc::graph_file> graphs_in(std::istream& input, bool directed) {
  if (reader == "graphml") return cli::read_graphml(*input.rdbuf(), "in", directed);
  if (reader == "bipartite")
    return sc::read_graphs(input, {.bipartite = true, .directed = directed});
  return sc::read_graphs(input, {.format = sc::parse_graph_format(reader), .directed = directed});
}

/// The numbers of vertices and edges of each graph; nothing if the text is refused.
std::vector<std::size_t> sizes_in(const std::string& text, bool directed = false) {
  std::vector<std::size_t> sizes;
  try {
    std::istringstream input(text);
    for (const sc::graph_file& file : graphs_in(input, directed)) {
      check(file);
      sizes.insert(sizes.end(), {file.graph().vertex_count(), file.graph().edges().size()});
    }
  } catch (const sc::io_error& refusal) {
    require(*refusal.what() != '\0', "a refusal gives its cause");
  }
  return sizes;
}

void write_seeds(const std::string& folder) {
  std::size_t count = 0;
  const auto write = [&](std::string_view text) {
    std::ofstream(folder + "/seed" + std::to_string(count++)) << text;
  };
  if (reader == "graphml") write(graphml_sample);
  for (const test::sample& sample : test::samples) {
    if (reader == "auto" || reader == "bipartite" || reader == sample.format) write(sample.text);
  }
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(const int* argc, char*** argv) {
  for (const std::string_view argument : std::span(*argv, static_cast<std::size_t>(*argc))) {
    const std::string value(argument.substr(argument.find('=') + 1));
    if (argument.starts_with("--reader=")) reader = value;
    if (argument.starts_with("--seeds=")) write_seeds(value);
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(data, data + size);
  const std::vector<std::size_t> sizes = sizes_in(text);
  const std::vector<std::size_t> with_arcs = sizes_in(text, true);
  require(with_arcs.empty() || sizes.empty() || with_arcs[0] == sizes[0],
          "directions leave the vertices as they are");
  const bool is_utf16 = sc::detail::io::utf16_high_byte(text).has_value();
  if (is_utf16 || text.find('\r') != std::string::npos || text.find('\n') == std::string::npos) {
    return 0;
  }
  std::string windows_text;
  for (const char c : text) windows_text.append(c == '\n' ? "\r" : "") += c;
  require(sizes_in(windows_text) == sizes, "line ends make no difference");
  return 0;
}

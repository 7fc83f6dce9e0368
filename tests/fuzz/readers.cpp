// A libFuzzer target for each reader, chosen by --reader=NAME; "auto" fuzzes the telling of
// formats, and "bipartite" does so with that option. Each input is also read with types.
// --seeds=FOLDER first writes a sample of each format there.

#include <algorithm>
#include <array>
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
std::string table_path = "vertices";  // a scratch file, beside the folder of seeds

constexpr std::string_view graphml_sample =
    R"(<?xml version="1.0"?><graphml><key id="w" attr.name="weight"/>)"
    R"(<key id="label" for="node"><default>x</default></key><graph edgedefault="directed">)"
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

void check_types(const sc::graph_file& file) {
  const auto& types = types_of(sc::detail::internal{}, file);
  require(types.of_vertex.empty() || types.of_vertex.size() == file.graph().vertex_count(),
          "every vertex has a type, or none has");
  for (const std::uint32_t type : types.of_vertex) {
    require(type < types.vertex_names.size(), "the type of a vertex has a name");
  }
  const std::set edges(file.graph().edges().begin(), file.graph().edges().end());
  for (const auto& [from, to, type] : types.of_edges) {
    require(edges.contains({from, to}) || (!file.is_directed() && edges.contains({to, from})),
            "only edges have types");
    require(type < types.edge_names.size(), "the type of an edge has a name");
  }
}

/// Takes `table` for the table of the vertices of a path.
std::vector<sc::graph_file> typed_by_table(std::istream& table, sc::read_options how) {
  std::ofstream(table_path) << table.rdbuf();
  how.types = {.vertex_table = table_path,
               .vertex_types = how.types ? how.types->vertex_types : ""};
  how.columns = {"1", "2"};
  how.header = false;
  std::istringstream path("0 1\n1 2\n");
  return sc::read_graphs(path, how);
}

std::vector<sc::graph_file> graphs_in(std::istream& input, sc::read_options how) {
  how.name = "in";
  if (reader == "graphml") return cli::read_graphml(*input.rdbuf(), how);
  if (reader == "vertex-table") return typed_by_table(input, how);
  how.bipartite = reader == "bipartite";
  if (!how.bipartite) how.format = sc::parse_graph_format(reader);
  return sc::read_graphs(input, how);
}

/// The numbers of vertices and edges of each graph; nothing if the text is refused.
std::vector<std::size_t> sizes_in(const std::string& text, const sc::read_options& how = {}) {
  std::vector<std::size_t> sizes;
  try {
    std::istringstream input(text);
    for (const sc::graph_file& file : graphs_in(input, how)) {
      check(file);
      check_types(file);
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
  if (reader == "vertex-table") write("id,label,type\n0,a,x\n1,b,y\n2,c,x\n7,d,z\n");
  for (const test::sample& sample : test::samples) {
    if (reader == "auto" || reader == "bipartite" || reader == sample.format) write(sample.text);
  }
}

}  // namespace

extern "C" int LLVMFuzzerInitialize(const int* argc, char*** argv) {
  for (const std::string_view argument : std::span(*argv, static_cast<std::size_t>(*argc))) {
    const std::string value(argument.substr(argument.find('=') + 1));
    if (argument.starts_with("--reader=")) reader = value;
    if (argument.starts_with("--seeds=")) {
      write_seeds(value);
      table_path = value + ".table";
    }
  }
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string text(data, data + size);
  const std::vector<std::size_t> sizes = sizes_in(text);
  const std::vector<std::size_t> with_arcs = sizes_in(text, {.directed = true});
  require(with_arcs.empty() || sizes.empty() || with_arcs[0] == sizes[0],
          "directions leave the vertices as they are");
  const std::array<sc::type_options, 6> choices{{{},
                                                 {.edge_types = "3"},
                                                 {.signs = "weight"},
                                                 {.edge_types = "relation"},
                                                 {.vertex_types = "label"},
                                                 {.edge_types = "value", .signs = "value"}}};
  // `check_types` looks at each graph that this gives.
  sizes_in(text, {.directed = size % 2 == 0, .types = choices[size / 2 % choices.size()]});
  const bool is_utf16 = sc::detail::io::utf16_high_byte(text).has_value();
  if (is_utf16 || text.find('\r') != std::string::npos || text.find('\n') == std::string::npos) {
    return 0;
  }
  std::string windows_text;
  for (const char c : text) windows_text.append(c == '\n' ? "\r" : "") += c;
  require(sizes_in(windows_text) == sizes, "line ends make no difference");
  return 0;
}

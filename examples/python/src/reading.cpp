// Graphs from files. Python opens and decompresses them, and the library reads the bytes.

#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <array>
#include <istream>
#include <optional>
#include <streambuf>
#include <string>
#include <subcount/read.hpp>

#include "module.hpp"

namespace binding {
namespace {

/// Reads bytes that belong to Python, and never writes to them.
class borrowed_bytes : public std::streambuf {
 public:
  explicit borrowed_bytes(const nb::bytes& bytes) {
    char* const first = const_cast<char*>(bytes.c_str());
    setg(first, first, first + bytes.size());
  }
};

graph with_its_types(sc::graph_file file) {
  if (!file.has_types()) return graph(std::move(file).graph());
  graph g(file.graph());
  g.set_types(
      [own = std::move(file)](const sc::edge_list&, bool directed, const sc::options& opts) {
        return typed_graph(own, {.directed = directed}, opts);
      });
  return g;
}

/// A graph, its labels, its notes, whether it has sides, the columns of its ends and its format,
/// for each graph in the file. `types` has the fields of `type_options`.
nb::list read_graphs(const nb::bytes& content, const std::string& name, const std::string& format,
                     const std::vector<std::string>& columns, std::optional<bool> header,
                     std::optional<char> delimiter, const std::optional<std::string>& comments,
                     bool bipartite, bool directed, const std::vector<std::string>& where,
                     bool fold_case, const std::optional<std::array<std::string, 4>>& types) {
  sc::read_options how{.format = sc::parse_graph_format(format),
                       .name = name,
                       .columns = columns,
                       .header = header,
                       .delimiter = delimiter,
                       .bipartite = bipartite,
                       .directed = directed,
                       .where = where,
                       .fold_case = fold_case};
  if (comments) how.comments = *comments;
  if (types) how.types = {(*types)[0], (*types)[1], (*types)[2], (*types)[3]};
  borrowed_bytes bytes(content);
  std::istream input(&bytes);
  nb::list all;
  for (sc::graph_file& file : without_gil([&] { return sc::read_graphs(input, how); })) {
    nb::list labels;
    for (std::size_t v = 0; v < file.graph().vertex_count(); ++v) {
      hear_signals();
      labels.append(file.label(v));
    }
    const nb::tuple about = nb::make_tuple(labels, file.notes(), file.is_bipartite(),
                                           file.columns(), std::string(to_string(file.format())));
    all.append(nb::make_tuple(with_its_types(std::move(file))) + about);
  }
  return all;
}

/// The type of each label in a table of vertices, which must have all of `labels`.
nb::dict read_vertex_table(const std::vector<std::string>& labels, const std::string& path,
                           const std::string& column) {
  const typed_graph g = without_gil([&] {
    sc::graph_file_builder builder;
    for (const std::string& label : labels) builder.add_vertex(label);
    builder.set_vertex_table(path, column);
    return typed_graph(builder.build());
  });
  nb::dict types;
  for (std::uint32_t v = 0; v < g.vertex_count(); ++v) {
    hear_signals();
    types[nb::cast(g.label(v))] = g.vertex_type(v);
  }
  return types;
}

}  // namespace

void bind_reading(nb::module_& core) {
  using namespace nb::literals;
  core.def("read_graphs", read_graphs, "content"_a, "name"_a, "format"_a, "columns"_a, "header"_a,
           "delimiter"_a, "comments"_a, "bipartite"_a, "directed"_a, "where"_a, "fold_case"_a,
           "types"_a);
  core.def("read_vertex_table", read_vertex_table);
}

}  // namespace binding

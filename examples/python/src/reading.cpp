// Graphs from files. Python opens and decompresses them, and the library reads the bytes.

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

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

/// A graph, its labels, its notes, whether it has sides, and the columns of its ends, for each
/// graph in the file.
nb::list read_graphs(const nb::bytes& content, const std::string& name, const std::string& format,
                     const std::vector<std::string>& columns, std::optional<bool> header,
                     std::optional<char> delimiter, const std::optional<std::string>& comments,
                     bool bipartite, bool directed, const std::vector<std::string>& where,
                     bool fold_case) {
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
  borrowed_bytes bytes(content);
  std::istream input(&bytes);
  nb::list all;
  for (sc::graph_file& file : without_gil([&] { return sc::read_graphs(input, how); })) {
    nb::list labels;
    for (std::size_t v = 0; v < file.graph().vertex_count(); ++v) {
      hear_signals();
      labels.append(file.label(v));
    }
    const nb::tuple about =
        nb::make_tuple(labels, file.notes(), file.is_bipartite(), file.columns());
    all.append(nb::make_tuple(graph(std::move(file).graph())) + about);
  }
  return all;
}

}  // namespace

void bind_reading(nb::module_& core) {
  using namespace nb::literals;
  core.def("read_graphs", read_graphs, "content"_a, "name"_a, "format"_a, "columns"_a, "header"_a,
           "delimiter"_a, "comments"_a, "bipartite"_a, "directed"_a, "where"_a, "fold_case"_a);
}

}  // namespace binding

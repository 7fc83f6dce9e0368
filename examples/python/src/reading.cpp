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

/// The bytes that the `read` method of a Python file gives. It holds the GIL only to get them, and
/// then also hears Ctrl-C.
class python_bytes : public std::streambuf {
 public:
  explicit python_bytes(nb::handle read) : read_(read) {}

 private:
  int_type underflow() override {
    constexpr std::size_t bytes_at_once = std::size_t{1} << 20;
    const nb::gil_scoped_acquire acquired;
    if (PyErr_CheckSignals() != 0) throw nb::python_error();
    const auto bytes = nb::cast<nb::bytes>(read_(bytes_at_once));
    held_.assign(bytes.c_str(), bytes.size());
    setg(held_.data(), held_.data(), held_.data() + held_.size());
    return held_.empty() ? traits_type::eof() : traits_type::to_int_type(held_[0]);
  }

  nb::handle read_;
  std::string held_;
};

/// A graph, its labels and its notes, for each graph in the file.
nb::list read_graphs(const nb::callable& read, const std::string& name, const std::string& format,
                     const std::vector<std::string>& columns, std::optional<bool> header,
                     std::optional<char> delimiter, const std::optional<std::string>& comments,
                     bool bipartite, bool directed) {
  sc::read_options how{.format = sc::parse_graph_format(format),
                       .name = name,
                       .columns = columns,
                       .header = header,
                       .delimiter = delimiter,
                       .bipartite = bipartite,
                       .directed = directed};
  if (comments) how.comments = *comments;
  python_bytes bytes(read);
  std::istream input(&bytes);
  nb::list all;
  for (sc::graph_file& file : without_gil([&] { return sc::read_graphs(input, how); })) {
    nb::list labels;
    for (std::size_t v = 0; v < file.graph().vertex_count(); ++v) labels.append(file.label(v));
    const nb::object notes = nb::cast(file.notes());
    all.append(nb::make_tuple(graph{std::move(file).graph()}, labels, notes));
  }
  return all;
}

}  // namespace

void bind_reading(nb::module_& core) {
  using namespace nb::literals;
  core.def("read_graphs", read_graphs, "read"_a, "name"_a, "format"_a, "columns"_a, "header"_a,
           "delimiter"_a, "comments"_a, "bipartite"_a, "directed"_a);
}

}  // namespace binding

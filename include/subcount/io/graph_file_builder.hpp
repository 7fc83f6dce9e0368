// Makes a `graph_file` from labels, for a format or a source that `read_graph` does not know.
#pragma once

#include <string>
#include <string_view>
#include <utility>

#include "subcount/core/error.hpp"
#include "subcount/io/building/label_table.hpp"
#include "subcount/io/entries.hpp"
#include "subcount/io/graph_file.hpp"
#include "subcount/io/text/encoding.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/types/typing.hpp"

namespace subcount {

/// Makes a `graph_file` from labels, for a source that `read_graph` does not know.
///
/// Vertices are numbered as they are first named, and two labels are one vertex only if their text
/// is equal. A label or a type that is not UTF-8 throws `invalid_argument`, and then nothing is
/// added.
class graph_file_builder {
 public:
  /// Adds a vertex, and returns whether it is new.
  SUBCOUNT_API bool add_vertex(std::string_view label) { return labels_.insert(checked(label)); }

  /// Whether a vertex has this label.
  [[nodiscard]] SUBCOUNT_API bool has_vertex(std::string_view label) const {
    return labels_.find(label).has_value();
  }

  /// Adds an edge, and its ends if they are new. Loops and repeats are left out by `build`.
  SUBCOUNT_API void add_edge(std::string_view from, std::string_view to) {
    checked(to);
    given_.edges.push_back({labels_.number_of(checked(from)), labels_.number_of(to)});
  }

  /// Gives a vertex its type, and adds it if it is new. Throws `invalid_argument` if it has another
  /// type, and `build` does if it has none while others have. Empty text is no type.
  SUBCOUNT_API void set_vertex_type(std::string_view label, std::string_view type) {
    checked(type);
    const detail::vertex v = labels_.number_of(checked(label));
    detail::io::vertex_typing& types =
        given_.vertex_types ? *given_.vertex_types : given_.vertex_types.emplace();
    if (!types.set(v, type)) detail::fail<invalid_argument>(types.clash(v, label, type));
  }

  /// Has `build` take the types of the vertices from a table instead, as `type_options` describes.
  /// It then throws `io_error` for a fault in the table.
  SUBCOUNT_API void set_vertex_table(std::string path, std::string column = {}) {
    given_.table = {.vertex_table = std::move(path), .vertex_types = std::move(column)};
  }

  /// Gives the edge that was added last one more type. Empty text is no type.
  SUBCOUNT_API void add_edge_type(std::string_view type) {
    edge_types().add(given_.edges.size() - 1, checked(type));
  }

  /// Gives the edge that was added last the type + or -, from the text of a number or from that
  /// sign alone. A missing value and 0 give none, and other text throws `invalid_argument`.
  SUBCOUNT_API void add_edge_sign(std::string_view number) {
    if (!edge_types().add_sign(given_.edges.size() - 1, checked(number))) {
      detail::fail<invalid_argument>(detail::io::not_a_sign(number));
    }
  }

  /// Adds a phrase to the `graph_file::notes` of the result.
  SUBCOUNT_API void add_note(std::string phrase) { given_.notes.push_back(std::move(phrase)); }

  /// The graph so far, with the format `edges`. The builder is then empty.
  [[nodiscard]] SUBCOUNT_API graph_file build() {
    given_.labels = std::exchange(labels_, {}).labels();
    return boundary::file_of(std::exchange(given_, {}));
  }

  /// The graph so far, as `build` gives it, but with each edge as an arc.
  [[nodiscard]] SUBCOUNT_API graph_file build_directed() {
    given_.is_directed = true;
    return build();
  }

 private:
  SUBCOUNT_API detail::io::edge_typing& edge_types() {
    if (given_.edges.empty()) detail::fail<invalid_argument>("add an edge before its types");
    return given_.edge_types ? *given_.edge_types : given_.edge_types.emplace();
  }

  SUBCOUNT_API static std::string_view checked(std::string_view label) {
    if (!detail::io::is_utf8(label)) {
      detail::fail<invalid_argument>("the label ", detail::io::excerpt(to_utf8(label)),
                                     " is not UTF-8; pass it through to_utf8");
    }
    return label;
  }

  detail::io::label_table labels_;
  boundary::labelled_edges given_;
};

}  // namespace subcount

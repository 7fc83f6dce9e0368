// One graph of the input, in the form that the command line asks for.
#pragma once

#include <cstdint>
#include <optional>
#include <subcount/read.hpp>
#include <vector>

#include "arguments.hpp"
#include "patterns.hpp"
#include "submit.hpp"

namespace cli {

class host_graph {
 public:
  /// It refers to `file`.
  host_graph(const arguments& args, const subcount::graph_file& file,
             const subcount::options& opts);

  [[nodiscard]] const subcount::edge_list& edges() const { return file_.graph(); }
  /// None unless the command line is typed.
  [[nodiscard]] const std::optional<typed_graph>& with_types() const { return with_types_; }

  /// Submits a request of a size, with the directions and types of this graph.
  [[nodiscard]] answer count(subcount::request asked, const subcount::options& opts) const;

  /// The same of a pattern.
  [[nodiscard]] answer count(subcount::request asked, const any_pattern& p,
                             const subcount::options& opts) const;

  /// The same for the rows of some vertices alone.
  [[nodiscard]] answer count_at(subcount::request asked, const any_pattern& p,
                                const std::vector<std::uint32_t>& vertices,
                                const subcount::options& opts) const;

 private:
  [[nodiscard]] subcount::request completed(subcount::request asked, const any_pattern* p) const;

  const subcount::graph_file& file_;
  std::optional<typed_graph> with_types_;
};

/// Refuses, before any graph is read, a -k that is too large for a census with types.
void check_size_with_types(const arguments& args);

}  // namespace cli

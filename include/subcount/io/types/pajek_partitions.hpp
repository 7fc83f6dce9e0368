// The partitions of a Pajek project, each of which gives every vertex of a network a class.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "subcount/core/error.hpp"
#include "subcount/io/building/graph_draft.hpp"
#include "subcount/io/read_options.hpp"
#include "subcount/io/text/fields.hpp"
#include "subcount/io/text/line_reader.hpp"
#include "subcount/io/types/wanted_types.hpp"

namespace subcount::detail::io {

struct pajek_partition {
  std::string_view name;
  std::vector<std::string_view> classes{};  ///< by vertex
};

/// Makes types of the partition that `opts` names, or else of the only one of the size of `g`.
inline void take_partition(const std::vector<pajek_partition>& all, const read_options& opts,
                           const line_reader& lines, graph_draft& g) {
  const std::string_view wanted = vertex_attribute(opts);
  const bool takes_any = wants_vertex_types(opts, "partition");
  if ((!takes_any && wanted.empty()) || (g.vertex_types && !takes_any)) return;
  std::vector<const pajek_partition*> chosen;
  std::string names;
  for (const pajek_partition& each : all) {
    if (each.classes.size() != g.vertex_count) continue;
    if (takes_any || each.name == wanted) chosen.push_back(&each);
    names += phrase(names.empty() ? "" : ", ", excerpt(each.name));
  }
  if (chosen.size() == 1) {
    g.vertex_types.reset();
    for (vertex v = 0; v < g.vertex_count; ++v) g.set_type(v, chosen[0]->classes[v], lines);
  } else if (!names.empty() && wanted.empty()) {
    g.notes.push_back(phrase("left out the partitions ", names, " (--vertex-types names one)"));
  } else if (!names.empty()) {
    fail<io_error>(lines.name(), ": --vertex-types takes the name of one of the partitions ", names,
                   ", not ", excerpt(wanted));
  }
}

}  // namespace subcount::detail::io

// subcount list -k K FILE [--edges | --trees] [--limit N] [--count]
// subcount list --pattern PATTERN FILE [--non-induced] [--directed] [--limit N] [--count]

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <stdexcept>
#include <subcount/listing.hpp>
#include <vector>

#include "butterfly.hpp"
#include "commands.hpp"
#include "output/report.hpp"
#include "output/solution_writer.hpp"
#include "pattern_argument.hpp"
#include "submit.hpp"

namespace cli {
namespace {

using vertex_span = std::span<const std::uint32_t>;

/// Hands over solutions up to the limit, edges as their ends in turn. Returns their number.
std::uint64_t list_solutions(const arguments& args, const subcount::edge_list& g,
                             const subcount::options& opts,
                             const std::function<void(vertex_span)>& take) {
  std::uint64_t count = 0;
  const auto visit = [&](vertex_span vertices) {
    take(vertices);
    return ++count < args.limit;
  };
  std::vector<std::uint32_t> ends;
  const auto visit_edges = [&](std::span<const std::array<std::uint32_t, 2>> edges) {
    ends.clear();
    for (const auto& edge : edges) ends.insert(ends.end(), edge.begin(), edge.end());
    return visit(ends);
  };
  if (args.limit == 0) return 0;
  if (args.directed) {
    const subcount::directed::pattern p{args.pattern};
    args.non_induced ? subcount::directed::for_each_subgraph(p, g, visit, opts)
                     : subcount::directed::for_each_induced(p, g, visit, opts);
  } else if (args.k == 0) {
    const subcount::pattern p{args.pattern};
    args.non_induced ? subcount::for_each_subgraph(p, g, visit, opts)
                     : subcount::for_each_induced(p, g, visit, opts);
  } else if (args.edges) {
    subcount::for_each_edge_graphlet(g, args.k, visit_edges, opts);
  } else if (args.trees) {
    subcount::for_each_subtree(g, args.k, visit_edges, opts);
  } else {
    subcount::for_each_graphlet(g, args.k, visit, opts);
  }
  return count;
}

subcount::count_type count_solutions(const arguments& args, const subcount::edge_list& g,
                                     const subcount::options& opts) {
  constexpr std::size_t most_if_disconnected = 8;
  const auto is_countable = [&](const auto& p) {
    return p.connected() || (!args.directed && p.vertex_count() <= most_if_disconnected);
  };
  if (args.limit != arguments{}.limit || (args.k == 0 && !with_pattern(args, is_countable)))
    return list_solutions(args, g, opts, [](vertex_span) {});
  subcount::request asked{.what = args.trees ? quantity::subtrees : quantity::graphlets,
                          .of = args.k};
  if (args.edges) asked.what = quantity::edge_graphlets;
  if (args.k == 0) {
    asked = with_pattern(args, [&](const auto& p) {
      return subcount::request{
          .of = p, .which = occurrence_of(!args.non_induced), .directed = args.directed};
    });
  }
  return std::get<subcount::count_type>(submit(asked, g, opts));
}

}  // namespace

int run_list(const arguments& args, output& out) {
  if (args.k == 0 && args.pattern.empty()) throw std::runtime_error("list needs -k or --pattern");
  const std::size_t size =
      args.k != 0 ? args.k : with_pattern(args, [](const auto& p) { return p.vertex_count(); });
  const input in = read_input(args, out);
  std::size_t largest = 0;
  for (const subcount::graph_file& file : in.graphs) {
    largest = std::max({largest, file.graph().vertex_count(), file.graph().edges().size()});
  }
  report results(args, out);
  results.for_each_graph(in, [&](const subcount::graph_file& file, subcount::options opts) {
    if (args.count) return results.print_count(count_solutions(args, file.graph(), opts));
    if (out.results_go_to_terminal()) opts.progress = {};
    solution_writer writer(results, file, args.edges || args.trees);
    if (args.k <= largest) writer.print_header(size);  // a greater k has no solution to head

    const bool is_json = args.style == output_style::json;
    const char* lead = is_json ? "[\n  " : "";
    const std::uint64_t count = list_solutions(args, file.graph(), opts, [&](vertex_span solution) {
      writer.print(solution, lead);
      if (is_json) lead = ",\n  ";
    });
    if (is_json) results.stream() << (count == 0 ? "[]\n" : "\n]\n");
  });
  note_other_butterfly(args, in, out);
  return 0;
}

}  // namespace cli

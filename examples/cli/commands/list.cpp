// subcount list -k K FILE [--edges | --trees] [--limit N] [--count]
// subcount list --pattern PATTERN... FILE [--non-induced] [--directed] [--limit N] [--count]

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <stdexcept>
#include <string>
#include <subcount/listing.hpp>
#include <variant>
#include <vector>

#include "commands.hpp"
#include "host_graph.hpp"
#include "output/report.hpp"
#include "output/solution_writer.hpp"
#include "pattern_notes.hpp"
#include "patterns.hpp"
#include "submit.hpp"

namespace cli {
namespace {

using vertex_span = std::span<const std::uint32_t>;

/// Hands over the copies of `of` up to the limit, or if that is null the sets that -k asks for,
/// edges as their ends in turn. Returns their number.
std::uint64_t list_solutions(const arguments& args, const any_pattern* of, const host_graph& host,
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
  const subcount::edge_list& g = host.edges();
  if (const auto* const typed = std::get_if<subcount::typed::pattern>(of)) {
    args.non_induced ? subcount::typed::for_each_subgraph(*typed, *host.with_types(), visit, opts)
                     : subcount::typed::for_each_induced(*typed, *host.with_types(), visit, opts);
  } else if (const auto* const arcs = std::get_if<subcount::directed::pattern>(of)) {
    args.non_induced ? subcount::directed::for_each_subgraph(*arcs, g, visit, opts)
                     : subcount::directed::for_each_induced(*arcs, g, visit, opts);
  } else if (const auto* const plain = std::get_if<subcount::pattern>(of)) {
    args.non_induced ? subcount::for_each_subgraph(*plain, g, visit, opts)
                     : subcount::for_each_induced(*plain, g, visit, opts);
  } else if (args.edges) {
    subcount::for_each_edge_graphlet(g, args.k, visit_edges, opts);
  } else if (args.trees) {
    subcount::for_each_subtree(g, args.k, visit_edges, opts);
  } else {
    subcount::for_each_graphlet(g, args.k, visit, opts);
  }
  return count;
}

subcount::count_type count_solutions(const arguments& args, const any_pattern* of,
                                     const host_graph& g, const subcount::options& opts) {
  constexpr std::size_t most_if_disconnected = 8;
  const bool is_countable = of == nullptr || is_connected(*of) ||
                            (std::holds_alternative<subcount::pattern>(*of) &&
                             vertex_count_of(*of) <= most_if_disconnected);
  if (args.limit != arguments{}.limit || !is_countable)
    return list_solutions(args, of, g, opts, [](vertex_span) {});
  if (of != nullptr) {
    return std::get<subcount::count_type>(
        g.count({.which = occurrence_of(!args.non_induced)}, *of, opts));
  }
  subcount::request asked{.what = args.trees ? quantity::subtrees : quantity::graphlets,
                          .of = args.k};
  if (args.edges) asked.what = quantity::edge_graphlets;
  return std::get<subcount::count_type>(g.count(asked, opts));
}

std::vector<std::string> edge_heads(std::size_t count) {
  std::vector<std::string> heads;
  for (std::size_t i = 0; i < count; ++i)
    heads.insert(heads.end(), {"source" + std::to_string(i), "target" + std::to_string(i)});
  return heads;
}

}  // namespace

int run_list(const arguments& args, output& out) {
  if (args.k == 0 && args.patterns.empty()) throw std::runtime_error("list needs -k or --pattern");
  if (args.k != 0 && args.typed) {
    throw std::runtime_error(
        "list -k takes no types; census prints the text of each class, which --pattern takes");
  }
  const std::vector<any_pattern> patterns = patterns_of(args);
  const auto pattern_at = [&](std::size_t i) { return args.k == 0 ? &patterns[i] : nullptr; };
  const std::size_t size = args.k != 0 ? args.k : vertex_count_of(patterns[0]);
  for (const any_pattern& p : patterns) {
    if (!args.count && vertex_count_of(p) != size)
      throw std::runtime_error("the patterns of one list must have the same number of vertices");
  }
  const input in = read_input(args, out);
  std::size_t largest = 0;
  for (const subcount::graph_file& file : in.graphs) {
    largest = std::max({largest, file.graph().vertex_count(), file.graph().edges().size()});
  }
  report results(args, out);
  pattern_notes notes;
  results.for_each_graph(in, [&](const subcount::graph_file& file, subcount::options opts) {
    const host_graph g(args, file, opts);
    notes.compare(patterns, g);
    if (args.count) {
      return results.print_counts(
          [&](std::size_t i) { return count_solutions(args, pattern_at(i), g, opts); });
    }
    if (out.results_go_to_terminal()) opts.progress = {};
    const bool of_edges = args.edges || args.trees;
    if (args.k <= largest) {  // a greater k has no solution to head
      std::vector<std::string> heads = of_edges ? edge_heads(size) : vertex_heads(args, size);
      if (!args.titles.empty()) heads.insert(heads.begin(), "pattern");
      if (args.style == output_style::csv) results.print_csv_header(heads);
    }

    solution_writer writer(results, file, of_edges);
    for (std::size_t i = 0; i < std::max<std::size_t>(patterns.size(), 1); ++i) {
      if (!args.titles.empty()) writer.set_title(args.titles[i]);
      list_solutions(args, pattern_at(i), g, opts, [&](vertex_span set) { writer.print(set); });
    }
    writer.finish();
  });
  notes.print(args, in, out);
  return 0;
}

}  // namespace cli

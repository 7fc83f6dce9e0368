// subcount count PATTERN... FILE [--induced | --homomorphisms] [--per-vertex | --per-edge]
//                                [--at LIST] [--directed] [--method NAME]

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "commands.hpp"
#include "host_graph.hpp"
#include "input/label_list.hpp"
#include "long_count.hpp"
#include "output/labelled_rows.hpp"
#include "output/report.hpp"
#include "pattern_notes.hpp"
#include "patterns.hpp"
#include "submit.hpp"

namespace cli {
namespace {

/// Refuses, before any graph is read, a pattern whose copies cannot be counted as `args` ask.
void check_copies(const arguments& args, const any_pattern& p) {
  if (!is_connected(p)) {
    if (args.directed)
      throw std::runtime_error("--directed counts weakly connected patterns, and this one is not");
    if (args.typed)
      throw std::runtime_error("a pattern with types must be connected, and this one is not");
    if (args.per_vertex || args.per_edge) {
      throw std::runtime_error(
          std::string(args.per_edge ? "--per-edge" : "--per-vertex") +
          " counts the copies of connected patterns, and this one is not connected" +
          (args.per_edge ? "" : "; for other patterns it needs --homomorphisms"));
    }
  }
  if (args.per_edge && vertex_count_of(p) == 1)
    throw std::runtime_error("--per-edge counts the copies of a pattern with an edge");
}

std::vector<any_pattern> counted_patterns(const arguments& args, output& out) {
  std::vector<any_pattern> patterns;
  for (const std::string& text : args.patterns) {
    // The triad 102 is not connected, and so cannot be what is meant here.
    const bool is_id = args.directed && text == "102";
    if (is_id) out.note("102 is taken for the id that the census prints, which is the triad 120C");
    patterns.push_back(pattern_from(is_id ? "id102" : text, args));
    if (!args.homomorphisms) check_copies(args, patterns.back());
  }
  return patterns;
}

subcount::request request_of(const arguments& args) {
  subcount::request asked{.which = occurrence_of(args.induced),
                          .run = algorithm_named(args.method)};
  if (args.per_edge) asked.by = breakdown::by_edge;
  if (args.per_vertex) asked.by = args.homomorphisms ? breakdown::by_orbit : breakdown::by_vertex;
  if (args.homomorphisms) asked.what = quantity::homomorphisms;
  if (!args.at.empty() && asked.run != subcount::algorithm::automatic)
    throw std::runtime_error("--at cannot be used with --method " + args.method);
  if (args.typed && asked.run != subcount::algorithm::automatic)
    throw std::runtime_error("--method " + args.method + " cannot keep types or directions");
  if (args.typed && args.homomorphisms && args.per_vertex)
    throw std::runtime_error("--homomorphisms with --per-vertex cannot keep types or directions");
  if (!args.titles.empty() && asked.by != breakdown::total)
    throw std::runtime_error("--per-vertex and --per-edge take one pattern, without a name");
  return asked;
}

}  // namespace

int run_count(const arguments& args, output& out) {
  const subcount::request asked = request_of(args);
  const std::vector<any_pattern> patterns = counted_patterns(args, out);
  const auto chosen = args.at.empty() ? std::nullopt : std::optional(label_list(args.at));
  report results(args, out);
  pattern_notes notes;
  const auto print = [&](const subcount::graph_file& file, const subcount::options& opts) {
    const host_graph g(args, file, opts);
    notes.compare(patterns, g);
    const auto watched = [&](std::size_t i) {
      const auto* const p = std::get_if<subcount::pattern>(&patterns[i]);
      if (p == nullptr || !p->connected() || args.homomorphisms || args.method != "auto")
        return opts;
      const std::string instead =
          "subcount estimate '" + args.patterns[i] + "' FILE" + (args.induced ? " --induced" : "");
      return warning_if_long(opts, out, instead, [&, p](const subcount::options& own) {
        return args.induced ? forecast_induced(*p, file.graph(), own)
                            : forecast_subgraphs(*p, file.graph(), own);
      });
    };
    if (asked.by == breakdown::total) {
      return results.print_counts([&](std::size_t i) {
        return std::get<subcount::count_type>(g.count(asked, patterns[i], watched(i)));
      });
    }
    print_rows(results, file,
               chosen ? g.count_at(asked, patterns[0], chosen->vertices_in(file), opts)
                      : g.count(asked, patterns[0], opts));
  };
  const input in = read_input(args, out);
  results.for_each_graph(in, print);
  notes.print(args, in, out);
  return 0;
}

}  // namespace cli

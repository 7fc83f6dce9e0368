// subcount motifs -k K FILE [--directed] [--samples N] [--sweeps N] [--seed S] [--svg FILE]

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "commands.hpp"
#include "host_graph.hpp"
#include "output/report.hpp"
#include "pictures/charts.hpp"
#include "submit.hpp"

namespace cli {
namespace {

/// A count that no sample has, where all samples agree, has no z-score and yet is the most extreme.
double significance(const auto& m) {
  if (!std::isnan(m.z)) return std::abs(m.z);
  return std::min(m.p_high, m.p_low) < 1 ? HUGE_VAL : -1;
}

record motif_row(const auto& m, int digits) {
  record row = pattern_row(m.shape, m.count);
  row.insert(row.end(), {{"mean", m.mean, digits},
                         {"sd", m.sd, digits},
                         {"z", m.z, digits},
                         {"p_high", m.p_high, digits},
                         {"p_low", m.p_low, digits}});
  return row;
}

std::string why_no_scores(const arguments& args, bool all_match_graph) {
  if (args.samples == 1) return "there are no z-scores, since one sample has no spread";
  if (!all_match_graph) return "there are no z-scores, since all samples have the same counts";
  return "there are no z-scores: the graph cannot be rewired, or rewiring leaves its counts as "
         "they are";
}

void draw(const auto& found, const std::string& graph, const arguments& args, output& out) {
  std::vector<pictures::scored_figure> bars;
  bars.reserve(found.size());
  for (const auto& m : found)
    bars.push_back({pictures::figure(m.shape), m.count, m.mean, m.sd, m.z, m.p_high, m.p_low});
  draw_profile(out.picture(), std::move(bars), {args.samples, found.empty() || found[0].is_mixed},
               {args.title.value_or("Significance profile of " + graph), args.top, args.sort});
}

}  // namespace

int run_motifs(const arguments& args, output& out) {
  check_size_with_types(args);
  const input in = read_input(args, out);
  report results(args, out);
  const auto print = [&](auto found) {
    if (!args.svg.empty()) draw(found, in.name, args, out);
    const auto matches_all = [](const auto& m) { return significance(m) < 0; };
    if (std::ranges::all_of(found, [](const auto& m) { return std::isnan(m.z); }))
      out.note(in.name + ": " + why_no_scores(args, std::ranges::all_of(found, matches_all)));
    if (!found.empty() && !found[0].is_mixed) {
      out.note(in.name + ": " + std::to_string(found[0].sweeps) +
               " sweeps could not be shown to mix the graph, so a motif may look like chance; "
               "--sweeps sets more");
    }
    if (args.style == output_style::plain) {
      // With types, many rare classes are in no sample, and the commonest of them come first.
      std::stable_sort(found.begin(), found.end(), [&](const auto& a, const auto& b) {
        if (args.typed && significance(a) == significance(b)) return a.count > b.count;
        return significance(a) > significance(b);
      });
    }
    const int digits = results.significant_digits();
    const subcount::motif model{subcount::patterns::triangle, 0, 0, 0, 0, 0, 0};
    results.print_table(motif_row(model, digits), found.size(),
                        [&](std::size_t i) { return motif_row(found[i], digits); });
  };
  results.for_each_graph(in, [&](const subcount::graph_file& file, const subcount::options& opts) {
    const subcount::request asked{.what = quantity::motifs,
                                  .of = args.k,
                                  .sampling = {args.samples, args.sweeps, file.is_bipartite()}};
    answer found = host_graph(args, file, opts).count(asked, opts);
    if (args.typed) return print(std::get<std::vector<subcount::typed::motif>>(std::move(found)));
    if (args.directed) return print(std::get<std::vector<subcount::directed::motif>>(found));
    print(std::get<std::vector<subcount::motif>>(found));
  });
  return 0;
}

}  // namespace cli

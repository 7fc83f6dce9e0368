// subcount estimate -k K FILE [--draws N] [--error SHARE] [--confidence C] [--seed S] [--svg FILE]
// subcount estimate PATTERN FILE [--induced] [the same]

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <subcount/estimate.hpp>
#include <utility>
#include <variant>
#include <vector>

#include "commands.hpp"
#include "output/report.hpp"
#include "patterns.hpp"
#include "pictures/charts.hpp"
#include "submit.hpp"

namespace cli {
namespace {

record estimate_row(const subcount::estimate_entry& entry, int digits) {
  record row = pattern_row(entry.shape, 0);
  row.back() = {"estimate", entry.induced.value, digits};
  row.insert(row.end(), {{"low", entry.induced.low, digits},
                         {"high", entry.induced.high, digits},
                         {"hits", static_cast<std::size_t>(entry.induced.hits)}});
  return row;
}

std::string as_percent(double share, int digits = 6) {
  return field("", 100 * share, digits).value + '%';
}

/// What the user could not tell from the rows. `deciding` is the one estimate, or the median one.
std::string shortfall(const arguments& args, const subcount::estimate& deciding) {
  const std::string draws = std::to_string(deciding.draws) + " draws";
  if (deciding.high == 0) return "";
  if (deciding.low == deciding.high && args.k == 0)
    return "the pattern was hit too seldom, and was counted exactly instead";
  if (deciding.hits == 0)
    return "none of " + draws + " hit anything, so only `high` tells something; --draws makes more";
  if (deciding.reached) return "";
  return "after " + draws + " the error" + (args.k != 0 ? " of the median class" : "") + " is " +
         as_percent(deciding.relative_error(), 3) + ", and not " + as_percent(args.error) +
         "; --draws allows more";
}

}  // namespace

int run_estimate(const arguments& args, output& out) {
  subcount::request asked{
      .what = quantity::estimates,
      .of = args.k,
      .which = occurrence_of(args.induced || args.k != 0),
      .precision = subcount::estimate_options{args.draws, args.error, args.confidence}};
  std::optional<subcount::pattern> one;
  if (args.k == 0) {
    asked.of = one.emplace(std::get<subcount::pattern>(pattern_from(args.patterns.at(0), args)));
    if (!one->connected())
      throw std::runtime_error("estimate takes a connected pattern, and this one is not");
  }
  const input in = read_input(args, out);
  report results(args, out);
  results.for_each_graph(in, [&](const subcount::graph_file& file, const subcount::options& opts) {
    const answer found = cli::submit(asked, file.graph(), opts);
    std::vector<subcount::estimate_entry> entries;
    subcount::estimate deciding;
    if (one) {
      entries.push_back({*one, deciding = std::get<subcount::estimate>(found)});
    } else {
      const auto& table = std::get<subcount::estimate_table>(found);
      entries.assign(table.begin(), table.end());
      deciding = table.median();
    }
    if (const std::string text = shortfall(args, deciding); !text.empty())
      out.note(in.name + ": " + text);

    const int digits = results.significant_digits();
    results.print_table(estimate_row(entries[0], digits), entries.size(),
                        [&](std::size_t i) { return estimate_row(entries[i], digits); });
    if (args.svg.empty()) return;
    std::vector<pictures::estimated_figure> marks;
    marks.reserve(entries.size());
    for (const auto& [shape, copies] : entries) marks.push_back({pictures::figure(shape), copies});
    const bool is_induced = asked.which == subcount::occurrence::induced;
    const std::string title = args.title.value_or(
        (is_induced ? "Estimated induced copies in " : "Estimated copies in ") + in.name);
    draw_estimates(out.picture(), std::move(marks), is_induced, args.confidence,
                   {title, args.top, args.sort});
  });
  return 0;
}

}  // namespace cli

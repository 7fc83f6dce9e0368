#include "report.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <iomanip>
#include <optional>
#include <ostream>
#include <span>
#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "results.hpp"
#include "settings.hpp"

namespace bench {
namespace {

using figure = std::optional<double>;

struct column {
  std::string heading;
  std::vector<figure> figures{};
};

figure ratio(figure a, figure b) { return a && b ? figure(*a / *b) : std::nullopt; }

/// Nothing if a figure is missing, so that all means are over the same graphs.
figure geometric_mean(const std::vector<figure>& figures) {
  double log_sum = 0;
  for (const figure& value : figures) {
    if (!value) return std::nullopt;
    log_sum += std::log(*value);
  }
  return std::exp(log_sum / static_cast<double>(figures.size()));
}

/// At least three significant digits, and no exponent.
std::string to_text(figure value) {
  if (!value || !std::isnormal(*value)) return "-";
  const int decimals = std::max(0, 2 - static_cast<int>(std::floor(std::log10(*value))));
  std::ostringstream text;
  text << std::fixed << std::setprecision(decimals) << *value;
  return text.str();
}

/// The answer of a job that lists, or counts what could be listed.
figure solutions_in(const row& line) {
  if (!line.expected || !line.expected->contains("solutions")) return std::nullopt;
  return std::stod(line.expected->at("solutions"));
}

std::vector<column> make_columns(const table& sheet, std::span<const variant> variants) {
  constexpr double mebibyte = 1 << 20;
  std::vector<column> columns;
  const auto add = [&](std::string heading, auto figure_of) {
    column& added = columns.emplace_back(column{std::move(heading)});
    for (const row& line : sheet.rows) added.figures.push_back(figure_of(line));
  };
  const auto own = [](const row& r) { return median(r.by_variant.front().seconds); };

  add("subcount s", own);
  if (std::ranges::any_of(sheet.rows, [](const row& r) { return solutions_in(r).has_value(); })) {
    add("ns per solution",
        [&](const row& r) { return ratio(own(r), ratio(solutions_in(r), 1e9)); });
  }
  const bool has_memory = std::ranges::any_of(
      sheet.rows, [](const row& r) { return r.by_variant.front().peak_bytes.has_value(); });
  if (has_memory) {
    add("subcount MiB",
        [&](const row& r) { return ratio(r.by_variant.front().peak_bytes, mebibyte); });
  }
  for (std::size_t i = 0; i < sheet.peers.size(); ++i) {
    const std::string& name = sheet.peers[i].name;
    const auto theirs = [i](const row& r) { return median(r.by_peer[i].seconds); };
    add(name + " s", theirs);
    add(name + " / subcount", [&](const row& r) { return ratio(theirs(r), own(r)); });
    if (has_memory) {
      add(name + " MiB", [&](const row& r) { return ratio(r.by_peer[i].peak_bytes, mebibyte); });
    }
  }
  const std::size_t engines = sheet.rows.front().by_engine.size();
  for (std::size_t i = 0; i < engines; ++i) {
    add(std::string(sheet.task.engines[i].name) + " s",
        [i](const row& r) { return median(r.by_engine[i].seconds); });
  }
  if (engines != 0) {
    add("subcount / best engine", [](const row& r) {
      figure worst;
      for (const measurement& cell : r.by_engine) worst = std::max(worst, median(cell.job_ratios));
      return worst;
    });
  }
  for (std::size_t i = 1; i < variants.size(); ++i) {
    add("speed-up, " + variants[i].name(),
        [&](const row& r) { return ratio(own(r), median(r.by_variant[i].seconds)); });
  }
  return columns;
}

void print_checks(std::ostream& out, const table& sheet) {
  for (std::size_t i = 0; i < sheet.peers.size(); ++i) {
    std::size_t checked = 0;
    for (const row& line : sheet.rows) checked += line.by_peer[i].answers_checked;
    out << "\nAnswers of " << sheet.peers[i].name << " that were checked and agree: " << checked
        << ".\n";
  }
}

}  // namespace

void print_table(std::ostream& out, const table& sheet, std::span<const variant> variants) {
  if (std::ranges::none_of(sheet.rows, [](const row& r) { return r.expected.has_value(); })) return;
  const std::vector<column> columns = make_columns(sheet, variants);
  const auto print_line = [&](const std::string& first, auto text_of) {
    out << "| " << first << " |";
    for (const column& each : columns) out << ' ' << text_of(each) << " |";
    out << '\n';
  };

  out << "\n### " << sheet.task.name << " (" << variants.front().name() << ")\n\n";
  print_line("graph", [](const column& c) { return c.heading; });
  print_line("---", [](const column&) { return "---:"; });
  for (std::size_t i = 0; i < sheet.rows.size(); ++i) {
    print_line(sheet.rows[i].graph->name(), [i](const column& c) { return to_text(c.figures[i]); });
  }
  print_line("**geometric mean**",
             [](const column& c) { return to_text(geometric_mean(c.figures)); });
  print_checks(out, sheet);
}

}  // namespace bench

// subcount compare FILE... [--metric NAME] [--window WIDTH] [--svg FILE]

#include <algorithm>
#include <cstddef>
#include <functional>
#include <ostream>
#include <stdexcept>
#include <string>
#include <subcount/distance.hpp>
#include <utility>
#include <vector>

#include "commands.hpp"
#include "input/input.hpp"
#include "output/output.hpp"
#include "output/quoting.hpp"
#include "pictures/heat_map.hpp"
#include "submit.hpp"

namespace cli {
namespace {

struct summarised_graphs {
  std::vector<std::string> names;  ///< as in "a.edges", or "many.g6:2"
  std::vector<subcount::orbit_summary> summaries;
};

/// Holds one file and one table of orbits at a time.
summarised_graphs summarise_files(const arguments& args, output& out) {
  const subcount::comparison how(subcount::parse_metric(args.metric), args.window);
  const std::function<void(double)> draw = out.progress();
  summarised_graphs all;
  for (std::size_t file = 0; file < args.files.size(); ++file) {
    const input in = read_file(args.files[file], args, out);
    const std::size_t count = in.graphs.size();
    const std::string name = subcount::to_utf8(in.name);
    subcount::check_room_for_distances(all.names.size() + count + args.files.size() - file - 1);
    if (!args.svg.empty() && all.names.size() + count > pictures::most_in_heat_map) {
      throw std::runtime_error("--svg draws at most " + std::to_string(pictures::most_in_heat_map) +
                               " graphs, and " + in.name + " brings them to " +
                               std::to_string(all.names.size() + count));
    }
    for (std::size_t i = 0; i < count; ++i) {
      all.names.push_back(count == 1 ? name : name + ":" + std::to_string(i + 1));
      subcount::options opts{.threads = args.threads, .memory_limit = args.memory_limit};
      if (draw) {
        opts.progress = [&](double done) {
          const double of_file = (static_cast<double>(i) + done) / static_cast<double>(count);
          draw((static_cast<double>(file) + of_file) / static_cast<double>(args.files.size()));
        };
      }
      const auto orbits = std::get<vertex_table>(submit(
          {.of = how.graphlet_size(), .by = breakdown::by_vertex}, in.graphs[i].graph(), opts));
      try {
        all.summaries.emplace_back(orbits, how, subcount::options{.threads = args.threads});
      } catch (const subcount::invalid_argument& fault) {
        throw std::runtime_error(all.names.back() + ": " + fault.what());
      }
    }
  }
  return all;
}

void print_csv_matrix(output& out, const std::vector<std::string>& names,
                      const std::vector<double>& distances) {
  std::ostream& text = out.results();
  text << "graph";
  for (const std::string& name : names) text << ',' << csv_text(terminal_text(name));
  for (std::size_t i = 0; i < distances.size(); ++i) {
    if (i % names.size() == 0) text << '\n' << csv_text(terminal_text(names[i / names.size()]));
    text << ',' << distances[i];
  }
  text << '\n';
}

void print_json_matrix(std::ostream& text, const std::vector<std::string>& names,
                       const std::vector<double>& distances) {
  const char* separator = "{\"graphs\": [";
  for (const std::string& name : names) text << std::exchange(separator, ", ") << json_text(name);
  separator = "],\n \"distances\": [\n  [";
  for (std::size_t i = 0; i < distances.size(); ++i) {
    text << (i % names.size() == 0 ? std::exchange(separator, "],\n  [") : ", ") << distances[i];
  }
  text << "]\n]}\n";
}

}  // namespace

int run_compare(const arguments& args, output& out) {
  constexpr int significant_digits = 10;
  if (std::ranges::count(args.files, "-") > 1)
    throw std::runtime_error("standard input can be read only once, but - is given again");
  const summarised_graphs all = summarise_files(args, out);
  if (all.names.size() == 1) out.note("there is only one graph, and so nothing to compare it with");
  const std::vector<double> distances = subcount::graphlet_distances(
      all.summaries, {.threads = args.threads, .progress = out.progress()});
  out.results().precision(significant_digits);
  if (args.style == output_style::json) {
    print_json_matrix(out.results(), all.names, distances);
  } else {
    print_csv_matrix(out, all.names, distances);
  }
  if (!args.svg.empty()) {
    pictures::draw_heat_map(out.picture(),
                            args.title.value_or("Graphlet distances, by " + args.metric), all.names,
                            distances);
  }
  return 0;
}

}  // namespace cli

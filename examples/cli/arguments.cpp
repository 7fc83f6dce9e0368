#include "arguments.hpp"

#include <CLI/CLI.hpp>
#include <filesystem>
#include <sstream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "commands/commands.hpp"
#include "flag_values.hpp"
#include "shared_flags.hpp"

namespace cli {
namespace {

/// With -k, the one word after `estimate` is the file, and otherwise the first of two is a pattern.
void take_estimated_pattern(arguments& args) {
  if (args.files.size() != (args.k != 0 ? 1 : 2))
    throw std::runtime_error("estimate takes either -k K FILE or PATTERN FILE; see --help");
  if (args.k != 0 && args.non_induced)
    throw std::runtime_error("estimate -k gives induced copies; for others, name one pattern");
  if (args.k != 0) return;
  args.patterns = {args.files[0]};
  args.files.erase(args.files.begin());
  if (!is_plain_pattern(args.patterns[0]))
    throw std::runtime_error("estimate takes a pattern without directions or types");
}

/// Takes the name off each pattern that is written as in "coherent=0>1[+] 1>2[+] 0>2[+]". A pattern
/// itself can have an equals sign only within a type.
void take_titles(arguments& args) {
  bool has_names = false;
  for (std::string& text : args.patterns) {
    const std::size_t end = text.find_first_of("=:[");
    const bool has_name = end != 0 && end != std::string::npos && text[end] == '=';
    args.titles.push_back(has_name ? text.substr(0, end) : text);
    if (has_name) text.erase(0, end + 1);
    has_names = has_names || has_name;
  }
  if (!has_names && args.patterns.size() == 1) args.titles.clear();
}

class parser {
 public:
  explicit parser(arguments& args) : args_(args), flags_(args) {
    app_.set_version_flag("--version", "subcount " SUBCOUNT_VERSION);
    app_.require_subcommand(0, 1);  // so that a misspelt one is named in the error
    app_.footer(R"(Examples:
  subcount info network.csv
  subcount census -k 5 network.csv --svg census.svg
  subcount orbits -k 4 network.gml -o orbits.csv
  subcount count cycle6 network.txt.gz
  subcount estimate -k 7 network.csv --error 0.05
  subcount motifs -k 3 regulation.txt --directed
  subcount census -k 3 synapses.csv --directed --vertex-table cells.csv
  subcount compare *.edges --svg distances.svg
  subcount find "0-1 0-2 0-3" network.txt

`subcount census --help` tells more of one command. Errors exit with status 2.)");
    add_info();
    add_census();
    add_orbits();
    add_count();
    add_estimate();
    add_sample();
    add_motifs();
    add_rewire();
    add_compare();
    add_find();
    add_list();
    add_explain();
    add_graphlets();
    add_orca("node");
    add_orca("edge");
    for (const char* name : {"info", "census", "count", "motifs", "rewire", "find", "list"})
      flags_.add_types(*app_.get_subcommand(name));
    for (const char* name :
         {"orbits", "estimate", "sample", "compare", "explain", "graphlets", "node", "edge"})
      shared_flags::refuse_types(*app_.get_subcommand(name));
  }

  void parse(const std::vector<const char*>& words) {
    try {
      app_.parse(static_cast<int>(words.size()), words.data());
    } catch (const CLI::ParseError& outcome) {
      if (outcome.get_exit_code() != 0) {
        throw std::runtime_error(std::string(outcome.what()) + "; see --help");
      }
      std::ostringstream text;
      app_.exit(outcome, text, text);
      args_ = {};
      args_.help = text.str();
      return;
    }
    if (args_.command == nullptr) throw std::runtime_error("name a command\n\n" + app_.help());
  }

 private:
  CLI::App& add_command(const std::string& name, const std::string& help,
                        int (*run)(const arguments&, output&), const std::string& examples) {
    CLI::App& command = *app_.add_subcommand(name, help);
    command.footer("Examples:\n" + examples);
    command.callback([this, run, name] {
      args_.command = run;
      args_.edges = args_.edges || name == "edge";
    });
    return command;
  }

  void add_info() {
    CLI::App& command = add_command("info", "Describe a graph, and how it was read", run_info,
                                    "  subcount info network.csv\n"
                                    "  subcount info links.tsv --columns gene_a,gene_b --json");
    flags_.add_directed(command);
    flags_.add_common(command);
  }

  void add_census() {
    CLI::App& command =
        add_command("census", "Count the induced copies of every pattern on 2 to K vertices",
                    run_census, "  subcount census -k 5 network.csv --svg census.svg");
    add_number(command, "-k", args_.k, 3U, 6U,
               "The most vertices in a pattern: 3 to 6, or to 5 if directed; estimate goes to 8")
        ->required();
    command.add_flag("--non-induced", args_.non_induced, "Count copies with further edges too");
    command.add_flag("--disconnected", args_.disconnected,
                     "Append the disconnected patterns; if directed, the three such triads");
    flags_.add_directed(command);
    flags_.add_method(command, {"drts"}, "drts takes -k up to 5");
    flags_.add_chart(command, "Also draw the counts as a chart", "count");
    flags_.add_common(command);
  }

  void add_orbits() {
    CLI::App& command = add_command("orbits", "Count the graphlet orbits of every vertex or edge",
                                    run_orbits, "  subcount orbits -k 4 network.csv -o orbits.csv");
    add_number(command, "-k", args_.k, 3U, 6U,
               "The most vertices in a graphlet: 3 to 6, to 5 for edges, or to 4 if directed")
        ->required();
    command.add_flag("--edges", args_.edges, "Print a row for each edge, not each vertex")
        ->excludes(flags_.add_directed(command));
    command.add_flag("--non-induced", args_.non_induced, "Count copies with further edges too");
    flags_.add_common(command);
  }

  void add_count() {
    CLI::App& command =
        add_command("count", "Count the copies of one pattern, or of several", run_count,
                    "  subcount count cycle6 network.csv\n"
                    "  subcount count '0-1[+] 1-2[-]' '0-1[-] 1-2[-]' trust.csv --signs weight\n"
                    "  subcount count \"0-1 1-2 2-3\" network.csv --induced --per-vertex");
    flags_.add_pattern(command);
    auto* induced =
        command.add_flag("--induced", args_.induced, "Only copies with no further edge");
    auto* maps =
        command.add_flag("--homomorphisms", args_.homomorphisms, "Count maps, one-to-one or not")
            ->excludes(induced);
    auto* per_vertex = command.add_flag(
        "--per-vertex", args_.per_vertex,
        "Print a row for each vertex, with a column for each orbit of the pattern");
    command
        .add_option("--at", args_.at, "Print only the rows of the labels on the lines of this file")
        ->type_name("LIST")
        ->needs(per_vertex)
        ->excludes(maps);
    command
        .add_flag("--per-edge", args_.per_edge,
                  "Print a row for each edge, with a column for each orbit of the pattern's edges")
        ->excludes(maps, per_vertex);
    flags_.add_directed(command);
    flags_.add_method(command, {"drts", "dag-tree"},
                      "drts counts copies, and dag-tree homomorphisms");
    flags_.add_common(command);
    // Only the last word is the file, and those before it are further patterns.
    const auto shift = [this](const std::vector<std::string>& words) {
      for (const std::string& word : words)
        args_.patterns.push_back(std::exchange(args_.files.at(0), word));
    };
    command.add_option_function<std::vector<std::string>>(
        "MORE", shift, "With several patterns, each perhaps as NAME=PATTERN, FILE comes last");
  }

  void add_estimate() {
    CLI::App& command = add_command(
        "estimate", "Estimate the copies of all patterns on K vertices, or of one, with error bars",
        run_estimate,
        "  subcount estimate -k 7 network.csv --svg estimates.svg\n"
        "  subcount estimate cycle8 network.csv --induced --error 0.01");
    add_number(command, "-k", args_.k, 3U, 8U,
               "Estimate the induced copies of each pattern on 3 to 8 vertices");
    command
        .add_option("FILE", args_.files,
                    "A graph; without -k, one connected pattern comes before it")
        ->required();
    auto* induced = command.add_flag("--induced", args_.induced,
                                     "Of one pattern, only copies with no further edge");
    command
        .add_flag("--non-induced", args_.non_induced, "Of one pattern, all copies, as by default")
        ->excludes(induced);
    add_number(command, "--draws", args_.draws, std::uint64_t{1}, ~std::uint64_t{0},
               "The draws, by default ten million; with --error, the most");
    add_share(command, "--error", args_.error,
              "Stop at this relative error of the pattern, or of the median one");
    add_share(command, "--confidence", args_.confidence,
              "The chance that an interval holds the count; by default 0.95");
    flags_.add_seed(command, "The seed of the draws");
    shared_flags::refuse_directions(command);
    flags_.add_chart(command, "Also draw the estimates and their intervals", "count");
    flags_.add_settings(command);
  }

  void add_sample() {
    CLI::App& command =
        add_command("sample", "List random connected sets of K vertices, each as likely as another",
                    run_sample, "  subcount sample -k 6 -n 1000 network.csv --seed 1");
    add_number(command, "-k", args_.k, 3U, 8U, "The vertices in a set: 3 to 8")->required();
    add_number(command, "-n", args_.limit, std::uint64_t{0}, ~std::uint64_t{0},
               "How many sets; one may come twice")
        ->required();
    flags_.add_seed(command, "The seed of the draws");
    shared_flags::refuse_directions(command);
    flags_.add_common(command);
  }

  void add_motifs() {
    CLI::App& command = add_command(
        "motifs", "Compare the patterns on K vertices with those in random graphs", run_motifs,
        "  subcount motifs -k 4 network.csv --svg profile.svg --sort --title 'Yeast'\n"
        "  subcount motifs -k 3 regulation.txt --directed --samples 10000");
    add_number(command, "-k", args_.k, 3U, 5U, "The vertices in a pattern: 3 to 5")->required();
    flags_.add_directed(command);
    add_number(command, "--samples", args_.samples, std::size_t{1}, std::size_t{~0U},
               "The random graphs with the same degrees; by default 1000");
    add_number(command, "--sweeps", args_.sweeps, std::size_t{1}, std::size_t{~0U},
               "The switches tried for each edge of a random graph; by default a pilot walk tells");
    flags_.add_seed(command, "The seed of the random graphs");
    flags_.add_chart(command, "Also draw the significance profile", "z-score");
    flags_.add_common(command);
  }

  void add_rewire() {
    CLI::App& command = add_command(
        "rewire", "Write one random graph with the same degrees, as CSV", run_rewire,
        "  subcount rewire network.csv --seed 7 -o random.csv\n"
        "  subcount rewire regulation.tsv --directed --edge-types effect -o random.csv");
    flags_.add_directed(command);
    flags_.add_seed(command, "The seed of the random graph");
    command.add_flag("--vertices", args_.vertices,
                     "Write the table of the vertices and their types instead");
    flags_.add_common(command);
  }

  void add_compare() {
    CLI::App& command =
        add_command("compare", "Print the graphlet distance between each two graphs", run_compare,
                    "  subcount compare *.edges --svg distances.svg\n"
                    "  subcount compare molecules.g6 --metric netemd --window 1");
    command.add_option("--metric", args_.metric, "gcd11, by default; gcd58, gcd73, gdd or netemd")
        ->type_name("NAME");
    command.add_option("--window", args_.window, "For netemd, spread each count over 0 to 1")
        ->type_name("WIDTH");
    flags_.add_svg(command, "Also draw the distances as a heat map");
    command.add_option("FILE", args_.files, "Graphs, perhaps in gzip; - is standard input")
        ->required();
    flags_.add_settings(command);
  }

  void add_find() {
    CLI::App& command = add_command("find", "Print one copy of a pattern, or exit with status 1",
                                    run_find, "  subcount find claw network.csv");
    flags_.add_pattern(command);
    command.add_flag("--non-induced", args_.non_induced, "Take a copy with further edges too");
    flags_.add_directed(command);
    flags_.add_method(command, {"modular", "deterministic"},
                      "modular or deterministic, for induced copies");
    flags_.add_seed(command, "The seed of a randomised search");
    flags_.add_common(command);
  }

  void add_list() {
    CLI::App& command = add_command(
        "list", "List the connected sets of K vertices or edges, or the copies of a pattern",
        run_list,
        "  subcount list -k 4 network.csv --limit 10\n"
        "  subcount list -k 3 network.csv --trees --count\n"
        "  subcount list --pattern house network.csv");
    auto* size = add_number(command, "-k", args_.k, 1U, ~0U, "The vertices in a set, or its edges");
    auto* edges = command.add_flag("--edges", args_.edges, "List connected sets of K edges");
    auto* trees =
        command.add_flag("--trees", args_.trees, "List trees of K edges")->excludes(edges);
    auto* pattern =
        command
            .add_option("--pattern", args_.patterns,
                        "List the induced copies of this pattern; it may be given several times")
            ->type_name("[NAME=]PATTERN")
            ->allow_extra_args(false)
            ->excludes(size, edges, trees);
    command.add_flag("--non-induced", args_.non_induced, "List copies with further edges too")
        ->needs(pattern);
    flags_.add_directed(command)->needs(pattern);
    add_number(command, "--limit", args_.limit, std::uint64_t{0}, ~std::uint64_t{0},
               "Stop after N solutions, or N copies of each pattern");
    command.add_flag("--count", args_.count, "Print only how many there are");
    flags_.add_common(command);
  }

  void add_explain() {
    CLI::App& command =
        add_command("explain", "Describe a pattern, and how it is counted", run_explain,
                    "  subcount explain house --svg house.svg\n"
                    "  subcount explain cycle8 network.csv");
    flags_.add_pattern(command);
    flags_.add_directed(command);
    flags_.add_svg(command, "Also draw the pattern, with a colour for each orbit or type");
    flags_.add_file(command, "FILE", "A graph, in which to forecast the time of a count")
        ->required(false);
    flags_.add_settings(command);
  }

  void add_graphlets() {
    CLI::App& command =
        add_command("graphlets", "Show the standard numbers of graphlets and orbits", run_graphlets,
                    "  subcount graphlets --svg graphlets.svg");
    flags_.add_svg(command, "Also draw them")->excludes(flags_.add_directed(command));
    flags_.add_output(command);
  }

  void add_orca(const std::string& name) {
    CLI::App& command = add_command(name, "Write the " + name + " orbits as ORCA does", run_orca,
                                    "  subcount " + name + " 5 graph.in graph.out");
    add_number(command, "K", args_.k, 4U, 5U, "The most vertices in a graphlet: 4 or 5")
        ->required();
    flags_.add_file(command, "IN", "A line \"n m\", then m edges between vertices 0 to n - 1");
    command
        .add_option("OUT", args_.output_path,
                    "Where to write a line of counts for each " + name + "; std also prints them")
        ->required();
    flags_.add_threads(command);
    command.add_flag("-q,--quiet", args_.quiet, "Print no notes and no progress");
  }

  arguments& args_;
  shared_flags flags_;
  CLI::App app_{"Counts, finds and lists small patterns in a graph, exactly.", "subcount"};
};

}  // namespace

arguments parse_arguments(int argc, char** argv) {
  using namespace std::string_view_literals;
  arguments args;
  std::vector<const char*> words(argv, argv + argc);
  const bool is_older_orca = argc > 1 && (argv[1] == "4"sv || argv[1] == "5"sv);
  if (is_older_orca) words.insert(words.begin() + 1, "node");
  parser(args).parse(words);
  if (args.command == run_orca && args.output_path == "std") {
    args.prints_orca_marker = true;
    if (std::filesystem::path(argv[0]).stem() == "orca") args.output_path = "-";
  }
  if (args.command == run_count || args.command == run_list) take_titles(args);
  if (args.command == run_estimate) take_estimated_pattern(args);
  args.typed = args.typed || patterns_need_types(args);
  if (args.output_path.empty()) throw std::runtime_error("the name of the output file is empty");
  return args;
}

}  // namespace cli

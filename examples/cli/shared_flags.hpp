// The flags that several subcommands take. They are defined here because each file that includes
// CLI11 is slow to compile.
#pragma once

#include <CLI/CLI.hpp>
#include <cstddef>
#include <cstdint>
#include <sstream>
#include <string>
#include <vector>

#include "arguments.hpp"
#include "flag_values.hpp"

namespace cli {

struct type_flag {
  const char* name;
  const char* value_name;
  std::string arguments::*value;
  const char* help;
};

inline constexpr type_flag type_flags[] = {
    {"--vertex-table", "FILE", &arguments::vertex_table,
     "A table that has the label and the type of each vertex"},
    {"--vertex-types", "NAME", &arguments::vertex_types,
     "The column of that table, or else the attribute of the vertices, that has the types"},
    {"--edge-types", "COLUMN", &arguments::edge_types,
     "The column, by name or number from 1, or the attribute that has the types of the edges"},
    {"--signs", "COLUMN", &arguments::signs,
     "A column or attribute of numbers, which gives each edge the type + or -"}};

/// Adds flags to a subcommand. Their values go to the `arguments` that it was made with.
class shared_flags {
 public:
  explicit shared_flags(arguments& args) : args_(args) {}

  void add_pattern(CLI::App& command) {
    command
        .add_option_function<std::string>(
            "PATTERN", [this](const std::string& text) { args_.patterns = {text}; },
            "Edges (\"0-1 1-2\"), a name (house, C5) or an id (G21); with --directed, arcs "
            "(\"0>1 1<>2\", \"tf->x x->y\"), a name (030T, bifan) or an id (38, id14/4); with "
            "types, as in \"0:TF>1[+]\"")
        ->required();
  }

  void add_types(CLI::App& command) {
    for (const type_flag& flag : type_flags) {
      const auto set = [this, flag](const std::string& text) {
        if (text.empty()) throw CLI::ValidationError(std::string(flag.name) + " is given no name");
        args_.*flag.value = text;
        args_.typed = true;
      };
      command.add_option_function<std::string>(flag.name, set, flag.help)
          ->type_name(flag.value_name)
          ->group("Types");
    }
  }

  static void refuse_types(CLI::App& command) {
    for (const type_flag& flag : type_flags) {
      const std::string message =
          command.get_name() + " does not take " + flag.name +
          ", which is for info, census, count, motifs, rewire, find and list";
      const auto refuse = [message](const std::string&) { throw CLI::ValidationError(message); };
      command.add_option_function<std::string>(flag.name, refuse)->group("");
    }
  }

  static void refuse_directions(CLI::App& command) {
    const std::string message =
        command.get_name() + " does not take --directed: it ignores directions";
    command.add_flag_callback("--directed", [message] { throw CLI::ValidationError(message); })
        ->group("");
  }

  CLI::Option* add_directed(CLI::App& command) {
    return command.add_flag("--directed", args_.directed, "Keep the direction of each edge");
  }

  void add_method(CLI::App& command, std::vector<std::string> names, const std::string& help) {
    names.insert(names.begin(), "auto");
    command.add_option("--method", args_.method, "Run one paper's method: " + help)
        ->check(CLI::IsMember(names).description(""))
        ->type_name("NAME");
  }

  void add_seed(CLI::App& command, const std::string& help) {
    add_number(command, "--seed", args_.seed, std::uint64_t{0}, ~std::uint64_t{0}, help);
  }

  CLI::Option* add_svg(CLI::App& command, const std::string& help) {
    auto* svg = command.add_option("--svg", args_.svg, help)->type_name("FILE")->group("Picture");
    command
        .add_option_function<std::string>(
            "--title", [this](const std::string& text) { args_.title = text; },
            "The title of the picture; '' leaves it out")
        ->type_name("TEXT")
        ->needs(svg)
        ->group("Picture");
    return svg;
  }

  /// A picture with a row for each pattern, which has some `measure`.
  void add_chart(CLI::App& command, const std::string& help, const std::string& measure) {
    auto* svg = add_svg(command, help);
    add_number(command, "--top", args_.top, std::size_t{1}, std::size_t{~0U},
               "Draw only the N patterns whose " + measure + " is furthest from 0")
        ->needs(svg)
        ->group("Picture");
    command
        .add_flag("--sort", args_.sort,
                  "Draw the patterns from the highest " + measure + " to the lowest")
        ->needs(svg)
        ->group("Picture");
  }

  void add_threads(CLI::App& command) {
    constexpr unsigned most_threads = 65536;
    add_number(command, "--threads", args_.threads, 0U, most_threads,
               "The most threads; by default one a processor");
  }

  CLI::Option* add_file(CLI::App& command, const std::string& name, const std::string& help) {
    const auto set_file = [this](const std::string& path) { args_.files = {path}; };
    return command.add_option_function<std::string>(name, set_file, help)->required();
  }

  void add_common(CLI::App& command) {
    add_file(command, "FILE", "A graph, perhaps in gzip; - is standard input");
    add_settings(command);
  }

  void add_settings(CLI::App& command) {
    add_threads(command);
    command
        .add_option("--memory-limit", args_.memory_limit, "The most memory for tables, as in 2GB")
        ->transform(CLI::AsSizeValue(false).description(""))
        ->type_name("SIZE");
    add_input(command);
    add_output(command);
  }

  void add_input(CLI::App& command) {
    const std::string group = "Input, where the content does not tell";
    command
        .add_option("--format", args_.format,
                    "edges, edge-index, orca, adjlist, matrix, mtx, metis, dimacs, graph6, "
                    "sparse6, pajek, leda, sif, gml, graphml, tu or tve")
        ->group(group);
    const auto set_columns = [this](const std::string& list) {
      std::istringstream names(list + ",");
      for (std::string name; std::getline(names, name, ',');) args_.columns.push_back(name);
    };
    command
        .add_option_function<std::string>("--columns", set_columns,
                                          "The columns of the endpoints, by name or number from 1")
        ->type_name("A,B")
        ->group(group);
    auto* header = command.add_flag_callback(
        "--header", [this] { args_.header = true; }, "The first row is a header");
    command
        .add_flag_callback(
            "--no-header", [this] { args_.header = false; }, "It is an edge")
        ->excludes(header->group(group))
        ->group(group);
    command
        .add_option_function<std::string>(
            "--delimiter", [this](const auto& text) { args_.delimiter = parse_delimiter(text); },
            "What separates columns: a character, tab or space")
        ->group(group);
    command
        .add_option_function<std::string>(
            "--comments", [this](const auto& marks) { args_.comments = marks; },
            "The characters that start a comment in a table; by default #%")
        ->group(group);
    command
        .add_flag("--bipartite", args_.bipartite,
                  "The two columns, or a matrix's rows and columns, name different vertices")
        ->group(group);
    command
        .add_option("--where", args_.where,
                    "Read only such rows, as in 'score >= 0.7'; it may be given several times")
        ->type_name("'COLUMN OP VALUE'")
        ->allow_extra_args(false)
        ->group(group);
    command
        .add_flag("--fold-case", args_.fold_case, "Labels that differ only in case are one vertex")
        ->group(group);
  }

  void add_output(CLI::App& command) {
    const std::string group = "Output";
    command.add_option("-o,--output", args_.output_path, "Write the results to a file")
        ->type_name("FILE")
        ->group(group);
    auto* csv = command.add_flag_callback(
        "--csv", [this] { args_.style = output_style::csv; }, "Print CSV");
    command
        .add_flag_callback(
            "--json", [this] { args_.style = output_style::json; }, "Print JSON")
        ->excludes(csv->group(group))
        ->group(group);
    command.add_flag("-q,--quiet", args_.quiet, "Print no notes and no progress")->group(group);
  }

 private:
  arguments& args_;
};

}  // namespace cli

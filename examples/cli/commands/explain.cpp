// subcount explain PATTERN [FILE] [--directed] [--svg FILE]
// subcount graphlets [--directed] [--svg FILE]

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <subcount/census.hpp>
#include <subcount/count.hpp>
#include <subcount/find.hpp>
#include <subcount/homomorphisms.hpp>
#include <utility>
#include <variant>
#include <vector>

#include "commands.hpp"
#include "output/report.hpp"
#include "patterns.hpp"
#include "pictures/pictures.hpp"
#include "standard_orbits.hpp"

namespace cli {
namespace {

constexpr std::size_t directed_orbits = 730;

/// As in "{0 1} {2 3} {4}".
std::string orbits_text(const auto& p) {
  std::vector<std::string> orbits(p.orbit_count());
  for (std::size_t v = 0; v < p.vertex_count(); ++v) {
    std::string& members = orbits[p.orbit_of(v)];
    members.append(members.empty() ? "{" : " ").append(std::to_string(v));
  }
  std::string text;
  for (const std::string& members : orbits)
    text.append(text.empty() ? "" : " ").append(members) += '}';
  return text;
}

std::string standard_orbits_text(const subcount::pattern& p) {
  std::string text;
  for (const std::size_t orbit : standard_orbits(p)) {
    text.append(text.empty() ? "" : " ").append(std::to_string(orbit));
  }
  return text;
}

/// A weakly connected pattern on up to four vertices has these columns in `orbits --directed`.
std::string standard_orbits_text(const subcount::directed::pattern& p) {
  std::vector<std::string> columns(p.orbit_count());
  for (std::size_t column = 0; column < directed_orbits; ++column) {
    const auto [graphlet, vertex] = subcount::directed::vertex_orbit_role(column);
    if (graphlet.vertex_count() != p.vertex_count() || !isomorphic(graphlet, p)) continue;
    // A copy of the one in the other tells which of its vertices has that role.
    std::vector<subcount::edge_list::edge> arcs;
    for (std::uint32_t u = 0; u < p.vertex_count(); ++u) {
      for (std::uint32_t v = 0; v < p.vertex_count(); ++v) {
        if (p.has_arc(u, v)) arcs.push_back({u, v});
      }
    }
    const auto copy =
        subcount::directed::find_induced(graphlet, subcount::edge_list{p.vertex_count(), arcs});
    columns[p.orbit_of((*copy)[vertex])] = std::to_string(column);
  }
  std::string text;
  for (const std::string& column : columns) text.append(text.empty() ? "" : " ").append(column);
  return text;
}

record first_facts(const auto& p) {
  return {{"id", p.id()},
          {"name", p.name()},
          {"vertices", p.vertex_count()},
          {"edges", p.text()},
          {"automorphisms", std::size_t{p.automorphism_count()}},
          {"orbits", orbits_text(p)}};
}

record facts_of(const subcount::directed::pattern& p) {
  record facts = first_facts(p);
  if (std::string columns = standard_orbits_text(p); !columns.empty())
    facts.emplace_back("standard_orbits", std::move(columns));
  return facts;
}

record facts_of(const subcount::pattern& p) {
  constexpr std::size_t largest_analysed = 10;
  const auto yes_or_no = [](bool is_so) { return std::string(is_so ? "yes" : "no"); };
  record facts = first_facts(p);
  if (is_graphlet(p)) facts.emplace_back("standard_orbits", standard_orbits_text(p));
  facts.emplace_back("licl", licl(p));
  facts.emplace_back("lipco", lipco(p));
  if (p.vertex_count() <= largest_analysed) {
    facts.emplace_back("dag_treewidth", dag_treewidth(p));
    facts.emplace_back("near_linear_subgraphs", yes_or_no(near_linear_subgraphs(p)));
  }
  facts.emplace_back("near_linear_homomorphisms", yes_or_no(near_linear_homomorphisms(p)));
  facts.emplace_back("near_linear_orbit_homomorphisms",
                     yes_or_no(near_linear_orbit_homomorphisms(p)));
  const auto add = [&](const std::string& count, const subcount::explanation& how) {
    facts.emplace_back(count + "_method", how.method);
    facts.emplace_back(count + "_cost", how.cost);
  };
  add("subgraphs", explain_subgraphs(p));
  add("homomorphisms", explain_homomorphisms(p));
  facts.emplace_back("near_linear_induced", yes_or_no(near_linear_induced(p)));
  add("induced", explain_induced(p));
  if (p.connected() && p.vertex_count() == 6) {
    facts.emplace_back("standard_orbits",
                       standard_orbits_text(p));  // last, so that no column moves
  }
  return facts;
}

/// The forecast that is found through `p` has its directions, or none.
void add_forecasts(record& facts, const auto& p, const subcount::edge_list& graph,
                   const subcount::options& opts) {
  constexpr int digits = 2;
  const auto add = [&](const std::string& count, const subcount::forecast& told) {
    facts.emplace_back(count + "_choice", told.method);
    facts.emplace_back(count + "_seconds", told.seconds, digits);
  };
  add("subgraphs", forecast_subgraphs(p, graph, opts));
  add("induced", forecast_induced(p, graph, opts));
}

void explain_pattern(const auto& p, const arguments& args, output& out) {
  const record facts = facts_of(p);
  report results(args, out);
  if (args.files.empty()) {
    results.print_record(facts);
  } else {
    results.for_each_graph(read_input(args, out),
                           [&](const subcount::graph_file& file, subcount::options opts) {
                             record all = facts;
                             opts.progress = {};
                             add_forecasts(all, p, file.graph(), opts);
                             results.print_record(all);
                           });
  }
  if (args.svg.empty()) return;
  std::vector<std::size_t> orbits(p.vertex_count());
  for (std::size_t v = 0; v < orbits.size(); ++v) orbits[v] = p.orbit_of(v);
  const pictures::figure shape(p);
  draw_orbits(out.picture(), args.title.value_or(shape.caption()), shape, orbits);
}

void explain_pattern(const subcount::typed::pattern& p, const arguments& args, output& out) {
  if (!args.files.empty())
    throw std::runtime_error("explain has no forecast for a pattern with types; leave out FILE");
  report(args, out).print_record(first_facts(p));
  if (!args.svg.empty())
    pictures::draw_types(out.picture(), args.title.value_or(pictures::figure(p).caption()), p);
}

record graphlet_row(const auto& p, const std::string& standard_orbits) {
  return {{"id", p.id()},
          {"name", p.name()},
          {"edges", p.text()},
          {"orbits", orbits_text(p)},
          {"standard_orbits", standard_orbits}};
}

/// The orbits of one graphlet are together, in the order of their lowest vertices.
std::vector<record> directed_graphlet_rows() {
  std::vector<record> rows;
  for (std::size_t column = 0; column < directed_orbits;) {
    const subcount::directed::pattern p = subcount::directed::vertex_orbit_role(column).graphlet;
    std::string columns;
    for (std::size_t orbit = 0; orbit < p.orbit_count(); ++orbit)
      columns.append(orbit == 0 ? "" : " ").append(std::to_string(column++));
    rows.push_back(graphlet_row(p, columns));
    rows.back().emplace_back("vertices", p.vertex_count());
  }
  return rows;
}

}  // namespace

int run_explain(const arguments& args, output& out) {
  std::visit([&](const auto& p) { explain_pattern(p, args, out); }, patterns_of(args)[0]);
  return 0;
}

int run_graphlets(const arguments& args, output& out) {
  if (args.directed) {
    report(args, out).print_table(directed_graphlet_rows());
    return 0;
  }
  std::vector<pictures::numbered_graphlet> graphlets;
  std::vector<record> rows;
  for (std::size_t k = 2; k <= 5; ++k) {
    for (const subcount::pattern& p : subcount::connected_patterns(k)) {
      graphlets.push_back({p, standard_orbits(p)});
      rows.push_back(graphlet_row(p, standard_orbits_text(p)));
    }
  }
  report(args, out).print_table(rows);
  if (!args.svg.empty())
    draw_graphlets(out.picture(), args.title.value_or("The graphlets and their orbits"), graphlets);
  return 0;
}

}  // namespace cli

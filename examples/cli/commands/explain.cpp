// subcount explain PATTERN [--svg FILE], and subcount graphlets [--svg FILE]

#include <cstddef>
#include <string>
#include <subcount/census.hpp>
#include <subcount/count.hpp>
#include <subcount/homomorphisms.hpp>
#include <vector>

#include "commands.hpp"
#include "output/report.hpp"
#include "pictures/pictures.hpp"
#include "standard_orbits.hpp"
#include "undirected_pattern.hpp"

namespace cli {
namespace {

/// As in "{0 1} {2 3} {4}".
std::string orbits_text(const subcount::pattern& p) {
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

}  // namespace

int run_explain(const arguments& args, output& out) {
  constexpr std::size_t largest_analysed = 10;
  const subcount::pattern p = undirected_pattern(args.pattern);
  const auto yes_or_no = [](bool is_so) { return std::string(is_so ? "yes" : "no"); };
  record facts{{"id", p.id()},
               {"name", p.name()},
               {"vertices", p.vertex_count()},
               {"edges", p.text()},
               {"automorphisms", std::size_t{p.automorphism_count()}},
               {"orbits", orbits_text(p)}};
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
  report(args, out).print_record(facts);
  if (!args.svg.empty()) draw_orbits(out.picture(), p);
  return 0;
}

int run_graphlets(const arguments& args, output& out) {
  std::vector<subcount::pattern> graphlets;
  std::vector<record> rows;
  for (std::size_t k = 2; k <= 5; ++k) {
    for (const subcount::pattern& p : subcount::connected_patterns(k)) {
      graphlets.push_back(p);
      rows.push_back({{"id", p.id()},
                      {"name", p.name()},
                      {"edges", p.text()},
                      {"orbits", orbits_text(p)},
                      {"standard_orbits", standard_orbits_text(p)}});
    }
  }
  report(args, out).print_table(rows);
  if (!args.svg.empty()) draw_graphlets(out.picture(), graphlets);
  return 0;
}

}  // namespace cli

// What can be told of a pattern before it is counted.

#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <cstddef>
#include <string>
#include <subcount/subcount.hpp>
#include <vector>

#include "module.hpp"

namespace binding {
namespace {

/// Returns `use(pattern)`.
auto with_pattern(const std::string& text, bool directed, auto use) {
  return directed ? use(sc::directed::pattern{text}) : use(sc::pattern{text});
}

/// The vertices of a pattern, and its id in a census.
nb::tuple identify(const std::string& text, bool directed) {
  return with_pattern(text, directed,
                      [](const auto& p) { return nb::make_tuple(p.vertex_count(), p.id()); });
}

/// The vertices of a typed pattern, and whether it has directions.
nb::tuple identify_typed(const std::string& text) {
  const sc::typed::pattern p{text};
  return nb::make_tuple(p.vertex_count(), p.is_directed());
}

/// That one of the typed patterns in `texts` which differs from `text` only in its numbering.
nb::object isomorphic_among(const std::string& text, const nb::iterable& texts) {
  const sc::typed::pattern p{text};
  for (const nb::handle each : texts) {
    hear_signals();
    if (isomorphic(p, sc::typed::pattern{nb::cast<std::string>(each)})) return nb::borrow(each);
  }
  return nb::none();
}

/// The fields of `subcount.Explanation` that need no graph.
nb::tuple describe(const std::string& text, bool directed, bool typed) {
  const auto fields = [](const auto& p) {
    std::vector<std::size_t> orbits(p.vertex_count());
    for (std::size_t v = 0; v < orbits.size(); ++v) orbits[v] = p.orbit_of(v);
    const auto [id, name] = id_and_name(p);
    return nb::make_tuple(id, name, p.text(), p.automorphism_count(), orbits);
  };
  return typed ? fields(sc::typed::pattern{text}) : with_pattern(text, directed, fields);
}

nb::tuple forecast(const graph& g, const control& call, const std::string& text, bool induced,
                   bool directed) {
  const sc::options& opts = call.options();
  const sc::forecast told = without_gil([&] {
    return g.run(opts, [&](const auto& own) {
      return with_pattern(text, directed, [&](const auto& p) {
        return induced ? forecast_induced(p, own, opts) : forecast_subgraphs(p, own, opts);
      });
    });
  });
  return nb::make_tuple(told.method, told.seconds);
}

/// The fields of `subcount.OrbitRole`.
nb::tuple orbit_role(std::size_t orbit, bool directed) {
  const auto fields = [](const auto& role) {
    return nb::make_tuple(role.graphlet.id(), role.graphlet.name(), role.graphlet.text(),
                          role.vertex);
  };
  return directed ? fields(sc::directed::vertex_orbit_role(orbit))
                  : fields(sc::vertex_orbit_role(orbit));
}

/// The arcs of each pattern of a directed census by its id, numbered as the command prints them.
nb::dict directed_patterns(int k) {
  nb::dict arcs;
  for (const auto& entry : sc::directed::census(k, sc::edge_list{})) {
    if (std::cmp_equal(entry.shape.vertex_count(), k))
      arcs[nb::cast(entry.shape.id())] = entry.shape.text();
  }
  return arcs;
}

}  // namespace

std::pair<std::string, std::string> id_and_name(const sc::typed::pattern& p) {
  if (!p.is_directed()) return id_and_name(p.underlying());
  std::string arcs;
  for (std::size_t u = 0, n = p.vertex_count(); u < n; ++u) {
    for (std::size_t v = 0; v < n; ++v) {
      if (p.has_arc(u, v)) {
        arcs += std::to_string(u) + '>' + std::to_string(v) + ' ';
      } else if (p.has_edge(u, v) && !p.has_arc(v, u)) {
        return {};  // a mix of edges and arcs has neither
      }
    }
  }
  if (!p.connected()) return {};
  return id_and_name(sc::directed::pattern{arcs});
}

void bind_patterns(nb::module_& core) {
  core.def("identify", identify);
  core.def("identify_typed", identify_typed);
  core.def("isomorphic_among", isomorphic_among);
  core.def("describe", describe);
  core.def("forecast", forecast);
  core.def("orbit_role", orbit_role);
  core.def("directed_patterns", directed_patterns);
}

}  // namespace binding

// The verbs that count. Each takes a list of graphs and gives a list of results.

#include <nanobind/stl/string.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <optional>
#include <span>
#include <string>
#include <subcount/census.hpp>
#include <subcount/count.hpp>
#include <subcount/directed.hpp>
#include <subcount/distance.hpp>
#include <subcount/homomorphisms.hpp>
#include <subcount/motifs.hpp>
#include <subcount/orbits.hpp>

#include "module.hpp"

namespace binding {
namespace {

using graphs = std::vector<const graph*>;
using size_or_pattern = std::variant<int, std::string>;

/// `verb(g, options)` for each graph, without the GIL.
template <std::invocable<const graph&, const sc::options&> Verb>
auto for_each_graph(const graphs& all, const control& call, Verb verb) {
  using result = std::invoke_result_t<Verb, const graph&, const sc::options&>;
  const released_gil released;
  std::vector<std::optional<result>> results(all.size());
  sc::for_each_in_batch(
      all.size(), [&](std::size_t i, const sc::options& own) { results[i] = verb(*all[i], own); },
      call.options());
  return results;
}

nb::object to_python(sc::count_type count) {
  if (count.high() == 0) return nb::int_(count.low());
  return nb::int_(count.high()) << nb::int_(64) | nb::int_(count.low());
}

/// A table's own cells, for NumPy to lay an array over. Nothing else will read them, so the array
/// may write to them. An `nb::ndarray` brings objects for the garbage collector to follow, which
/// shows in a batch of molecules.
int lend_cells(PyObject* table, Py_buffer* view, int flags) {
  const std::span<const std::uint64_t> cells = nb::inst_ptr<sc::count_table>(table)->data();
  return PyBuffer_FillInfo(view, table, const_cast<std::uint64_t*>(cells.data()),
                           static_cast<Py_ssize_t>(cells.size_bytes()), 0, flags);
}

/// The table itself, or the arrays of its low and high words if a cell passes 64 bits.
nb::object to_python(const sc::count_table& table) {
  if (table.fits_64_bits()) return nb::cast(table, nb::rv_policy::copy);
  std::vector<std::uint64_t> low(table.rows() * table.columns());
  std::vector<std::uint64_t> high(low.size());
  for (std::size_t cell = 0; cell < low.size(); ++cell) {
    const sc::count_type count = table.at(cell / table.columns(), cell % table.columns());
    low[cell] = count.low();
    high[cell] = count.high();
  }
  return nb::make_tuple(matrix_of(std::move(low), table.columns()),
                        matrix_of(std::move(high), table.columns()));
}

template <class Result>
  requires std::same_as<Result, sc::count_type> || std::same_as<Result, sc::count_table>
nb::list to_python(const std::vector<std::optional<Result>>& results) {
  nb::list all;
  for (const std::optional<Result>& result : results) all.append(to_python(*result));
  return all;
}

/// A dict from ids to counts for each census, of the patterns on at least so many vertices.
template <class Census>
  requires std::same_as<Census, sc::census_table> ||
           std::same_as<Census, sc::directed::census_table>
nb::list to_dicts(const std::vector<std::optional<Census>>& tables, bool induced, int least_size) {
  nb::list all;
  std::vector<nb::object> ids;  // the same in every table
  for (const std::optional<Census>& table : tables) {
    nb::dict counts;
    std::size_t place = 0;
    for (const auto& entry : *table) {
      if (std::cmp_less(entry.shape.vertex_count(), least_size)) continue;
      if (place == ids.size()) ids.push_back(nb::cast(entry.shape.id()));
      counts[ids[place++]] = to_python(induced ? entry.induced : entry.subgraphs);
    }
    all.append(counts);
  }
  return all;
}

sc::occurrence occurrence_of(bool induced) {
  return induced ? sc::occurrence::induced : sc::occurrence::subgraph;
}

nb::list census(const graphs& all, const control& call, int k, bool induced, bool directed) {
  if (directed) {
    const auto verb = [&](const graph& g, const sc::options& opts) {
      return sc::directed::census(k, g, opts);
    };
    return to_dicts(for_each_graph(all, call, verb), induced, k);
  }
  const auto verb = [&](const graph& g, const sc::options& opts) { return sc::census(k, g, opts); };
  return to_dicts(for_each_graph(all, call, verb), induced, 0);
}

nb::list count(const graphs& all, const control& call, const std::string& text, bool induced,
               bool directed) {
  if (directed) {
    const sc::directed::pattern p{text};
    return to_python(for_each_graph(all, call, [&](const graph& g, const sc::options& opts) {
      return induced ? sc::directed::count_induced(p, g, opts)
                     : sc::directed::count_subgraphs(p, g, opts);
    }));
  }
  const auto verb = [&, p = sc::pattern{text}](const graph& g, const sc::options& opts) {
    return induced ? sc::count_induced(p, g, opts) : sc::count_subgraphs(p, g, opts);
  };
  return to_python(for_each_graph(all, call, verb));
}

/// `verb(what, g, options)` for each graph, where `what` is a size or a `pattern`.
template <std::invocable<int, const graph&, const sc::options&> Verb>
nb::list orbit_tables(const graphs& all, const control& call, const size_or_pattern& of,
                      Verb verb) {
  const auto tables = [&](const auto& what) {
    const auto table = [&](const graph& g, const sc::options& opts) -> sc::count_table {
      return verb(what, g, opts);
    };
    return to_python(for_each_graph(all, call, table));
  };
  const int* const k = std::get_if<int>(&of);
  return k != nullptr ? tables(*k) : tables(sc::pattern{std::get<std::string>(of)});
}

nb::list vertex_orbits(const graphs& all, const control& call, const size_or_pattern& of,
                       bool induced) {
  return orbit_tables(all, call, of,
                      [&](const auto& what, const graph& g, const sc::options& opts) {
                        return sc::vertex_orbits(what, g, occurrence_of(induced), opts);
                      });
}

nb::list edge_orbits(const graphs& all, const control& call, const size_or_pattern& of,
                     bool induced) {
  return orbit_tables(all, call, of,
                      [&](const auto& what, const graph& g, const sc::options& opts) {
                        return sc::edge_orbits(what, g, occurrence_of(induced), opts);
                      });
}

nb::list directed_orbits(const graphs& all, const control& call, int k, bool induced) {
  const auto verb = [&](const graph& g, const sc::options& opts) -> sc::count_table {
    return sc::directed::vertex_orbits(k, g, occurrence_of(induced), opts);
  };
  return to_python(for_each_graph(all, call, verb));
}

nb::list homomorphisms(const graphs& all, const control& call, const std::string& text) {
  const auto verb = [p = sc::pattern{text}](const graph& g, const sc::options& opts) {
    return sc::count_homomorphisms(p, g, opts);
  };
  return to_python(for_each_graph(all, call, verb));
}

nb::list vertex_homomorphisms(const graphs& all, const control& call, const std::string& text) {
  const auto verb = [p = sc::pattern{text}](const graph& g,
                                            const sc::options& opts) -> sc::count_table {
    return sc::vertex_homomorphisms(p, g, opts);
  };
  return to_python(for_each_graph(all, call, verb));
}

/// The fields of `subcount.Motif`, for each pattern.
nb::list motifs(const graph& g, const control& call, int k, std::size_t samples, bool directed) {
  const auto rows = [](const auto& found) {
    nb::list all;
    for (const auto& m : found) {
      all.append(nb::make_tuple(m.shape.id(), m.shape.name(), m.shape.text(), to_python(m.count),
                                m.mean, m.sd, m.z, m.p_high, m.p_low));
    }
    return all;
  };
  const sc::options& opts = call.options();
  return directed ? rows(without_gil([&] { return sc::directed::motifs(k, g, {samples}, opts); }))
                  : rows(without_gil([&] { return sc::motifs(k, g, {samples}, opts); }));
}

matrix<double> distances(const graphs& all, const control& call, const std::string& metric,
                         double window) {
  const sc::comparison how(sc::parse_metric(metric), window);
  const auto summarise = [&](const graph& g, const sc::options& opts) {
    const int k = static_cast<int>(how.graphlet_size());
    return sc::orbit_summary(sc::vertex_orbits(k, g, opts), how, opts);
  };
  std::vector<sc::orbit_summary> summaries;
  for (const auto& each : for_each_graph(all, call, summarise)) summaries.push_back(*each);
  return matrix_of(without_gil([&] { return sc::graphlet_distances(summaries, call.options()); }),
                   all.size());
}

/// The vertices of a pattern, and its id in a census.
nb::tuple identify(const std::string& text, bool directed) {
  const auto facts = [](const auto& p) { return nb::make_tuple(p.vertex_count(), p.id()); };
  return directed ? facts(sc::directed::pattern{text}) : facts(sc::pattern{text});
}

}  // namespace

void bind_counts(nb::module_& core) {
  static const PyType_Slot slots[] = {{Py_bf_getbuffer, reinterpret_cast<void*>(lend_cells)},
                                      {0, nullptr}};
  nb::class_<sc::count_table>(core, "Cells", nb::type_slots(slots))
      .def_prop_ro("shape", [](const sc::count_table& table) {
        return nb::make_tuple(table.rows(), table.columns());
      });
  core.def("census", census);
  core.def("count", count);
  core.def("vertex_orbits", vertex_orbits);
  core.def("edge_orbits", edge_orbits);
  core.def("directed_orbits", directed_orbits);
  core.def("homomorphisms", homomorphisms);
  core.def("vertex_homomorphisms", vertex_homomorphisms);
  core.def("motifs", motifs);
  core.def("distances", distances);
  core.def("identify", identify);
}

}  // namespace binding

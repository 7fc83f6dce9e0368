// The counts. One request is run on a list of graphs, and gives a list of results.

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/variant.h>
#include <nanobind/stl/vector.h>

#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <subcount/distance.hpp>
#include <subcount/submit.hpp>
#include <variant>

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

/// The fields of `subcount.Motif`, for each pattern.
template <class Pattern>
  requires requires(const Pattern& p) { id_and_name(p); }
nb::object to_python(const std::vector<sc::basic_motif<Pattern>>& found) {
  nb::list all;
  for (const auto& m : found) {
    const auto [id, name] = id_and_name(m.shape);
    all.append(nb::make_tuple(id, name, m.shape.text(), to_python(m.count), m.mean, m.sd, m.z,
                              m.p_high, m.p_low, m.sweeps, m.is_mixed));
  }
  return all;
}

/// A dict from ids to counts, of the patterns on at least so many vertices. `ids` starts empty, and
/// serves every census of a batch.
template <class Census>
  requires std::same_as<Census, sc::census_table> ||
           std::same_as<Census, sc::directed::census_table>
nb::object to_dict(const Census& table, bool induced, int least_size,
                   std::vector<nb::object>& ids) {
  nb::dict counts;
  std::size_t place = 0;
  for (const auto& entry : table) {
    if (std::cmp_less(entry.shape.vertex_count(), least_size)) continue;
    if (place == ids.size()) ids.push_back(nb::cast(entry.shape.id()));
    counts[ids[place++]] = to_python(induced ? entry.induced : entry.subgraphs);
  }
  return counts;
}

/// The text and the count of each class of a typed census.
using class_counts = std::vector<std::pair<std::string, sc::count_type>>;

class_counts written(const sc::typed::census_table& table, bool induced, int least_size) {
  class_counts counts;
  for (const sc::typed::census_entry& entry : table) {
    if (least_size == 0 || std::cmp_greater_equal(entry.shape.vertex_count(), least_size))
      counts.emplace_back(entry.shape.text(), induced ? entry.induced : entry.subgraphs);
  }
  return counts;
}

nb::object to_python(const class_counts& counts) {
  nb::dict all;
  for (const auto& [text, count] : counts) all[nb::cast(text)] = to_python(count);
  return all;
}

/// An `sc::answer` whose tables have let go of their graphs.
using result = std::variant<sc::count_type, sc::count_table, sc::census_table,
                            sc::directed::census_table, class_counts, std::vector<sc::motif>,
                            std::vector<sc::directed::motif>, std::vector<sc::typed::motif>>;

nb::list submit(const graphs& all, const control& call, sc::quantity what, sc::breakdown by,
                const size_or_pattern& of, bool induced, bool directed, bool typed,
                sc::algorithm run, const std::optional<std::vector<std::uint32_t>>& chosen) {
  sc::request asked{.what = what,
                    .which = induced ? sc::occurrence::induced : sc::occurrence::subgraph,
                    .by = by,
                    .directed = directed && !typed,
                    .run = run,
                    .typed = typed};
  std::optional<sc::typed::pattern> typed_pattern;  // the request refers to it
  const int* const k = std::get_if<int>(&of);
  if (k != nullptr) {
    asked.of = *k;
  } else if (typed) {
    asked.of = typed_pattern.emplace(std::get<std::string>(of));
  } else if (directed) {
    asked.of = sc::directed::pattern{std::get<std::string>(of)};
  } else {
    asked.of = sc::pattern{std::get<std::string>(of)};
  }
  const int least_size = directed && k != nullptr ? *k : 0;
  const auto to_result = [&]<std::movable Answer>(Answer own) -> result {
    if constexpr (std::same_as<Answer, sc::typed::census_table>) {
      return written(own, induced, least_size);
    } else if constexpr (std::convertible_to<Answer, result>) {
      return own;
    } else {
      throw std::logic_error("estimates have functions of their own");
    }
  };
  const auto verb = [&](const graph& g, const sc::options& opts) {
    const auto answer = [&](const auto& own) -> result {
      if (chosen) return sc::submit(asked, own, sc::at(*chosen), opts);
      return std::visit(to_result, sc::submit(asked, own, opts));
    };
    return typed ? answer(g.typed(directed, opts)) : g.run(opts, answer);
  };

  std::vector<nb::object> ids;
  const auto convert = [&](const auto& own) {
    if constexpr (requires { to_dict(own, induced, 0, ids); }) {
      return to_dict(own, induced, least_size, ids);
    } else {
      return to_python(own);
    }
  };
  nb::list converted;
  for (const auto& each : for_each_graph(all, call, verb))
    converted.append(std::visit(convert, *each));
  return converted;
}

nb::object motifs(const graph& g, const control& call, int k, bool directed, bool typed,
                  std::size_t samples, std::size_t sweeps, bool bipartite) {
  const sc::motif_options how{samples, sweeps, bipartite};
  const sc::options& opts = call.options();
  const auto with_types = [&] { return sc::typed::motifs(k, g.typed(directed, opts), how, opts); };
  const auto with_directions = [&](const auto& own) {
    return sc::directed::motifs(k, own, how, opts);
  };
  const auto plain = [&](const auto& own) { return sc::motifs(k, own, how, opts); };
  if (typed) return to_python(without_gil(with_types));
  if (directed) return to_python(without_gil([&] { return g.run(opts, with_directions); }));
  return to_python(without_gil([&] { return g.run(opts, plain); }));
}

nb::dict triad_census(const graph& g, const control& call) {
  const sc::options& opts = call.options();
  const auto verb = [&](const auto& own) { return sc::directed::triad_census(own, opts); };
  nb::dict counts;
  for (const auto& triad : without_gil([&] { return g.run(opts, verb); }))
    counts[nb::cast(triad.shape.name())] = to_python(triad.induced);
  return counts;
}

matrix<double> distances(const graphs& all, const control& call, const std::string& metric,
                         double window) {
  const sc::comparison how(sc::parse_metric(metric), window);
  sc::check_room_for_distances(all.size());
  const auto summarise = [&](const graph& g, const sc::options& opts) {
    const int k = static_cast<int>(how.graphlet_size());
    return g.run(opts, [&](const auto& own) {
      return sc::orbit_summary(sc::vertex_orbits(k, own, opts), how, opts);
    });
  };
  std::vector<sc::orbit_summary> summaries;
  for (const auto& each : for_each_graph(all, call, summarise)) summaries.push_back(*each);
  return matrix_of(without_gil([&] { return sc::graphlet_distances(summaries, call.options()); }),
                   all.size());
}

}  // namespace

void bind_counts(nb::module_& core) {
  static const PyType_Slot slots[] = {{Py_bf_getbuffer, reinterpret_cast<void*>(lend_cells)},
                                      {0, nullptr}};
  nb::class_<sc::count_table>(core, "Cells", nb::type_slots(slots))
      .def_prop_ro("shape", [](const sc::count_table& table) {
        return nb::make_tuple(table.rows(), table.columns());
      });
  nb::enum_<sc::quantity>(core, "Quantity")
      .value("copies", sc::quantity::copies)
      .value("homomorphisms", sc::quantity::homomorphisms);
  nb::enum_<sc::breakdown>(core, "Breakdown")
      .value("total", sc::breakdown::total)
      .value("by_vertex", sc::breakdown::by_vertex)
      .value("by_edge", sc::breakdown::by_edge);
  nb::enum_<sc::algorithm>(core, "Algorithm")
      .value("automatic", sc::algorithm::automatic)
      .value("drts", sc::algorithm::drts)
      .value("dag_tree", sc::algorithm::dag_tree);
  core.def("submit", submit, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(),
           nb::arg(), nb::arg(), nb::arg(), nb::arg().none());
  core.def("motifs", motifs);
  core.def("triad_census", triad_census);
  core.def("distances", distances);
}

}  // namespace binding

// The types of a graph, on their way from Python and back.

#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <map>
#include <optional>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "module.hpp"

namespace binding {
namespace {

using type_set = std::vector<std::string>;

/// A set of types for each vertex or arc. Those that share a tuple in Python share a set here.
class type_column {
 public:
  explicit type_column(const std::optional<nb::list>& tuples) {
    if (!tuples) return;
    std::unordered_map<const PyObject*, std::uint32_t> places;
    place_of_.reserve(tuples->size());
    for (const nb::handle each : *tuples) {
      const auto [at, is_new] = places.try_emplace(each.ptr(), sets_.size());
      if (is_new) sets_.push_back(nb::cast<type_set>(each));
      place_of_.push_back(at->second);
    }
  }

  [[nodiscard]] bool empty() const { return place_of_.empty(); }
  [[nodiscard]] std::span<const std::string> at(std::size_t i) const {
    return sets_[place_of_.at(i)];
  }

 private:
  std::vector<type_set> sets_;
  std::vector<std::uint32_t> place_of_;
};

/// The arcs of `g` on `n` vertices. Each list has a tuple of types for each vertex or arc, and that
/// of a vertex has just one.
graph with_types(const graph& g, std::size_t n, const std::optional<nb::list>& vertex_types,
                 const std::optional<nb::list>& arc_types) {
  graph copy(n, g.edges());
  copy.set_types([of_vertex = type_column(vertex_types), of_arc = type_column(arc_types)](
                     const sc::edge_list& arcs, bool directed, const sc::options& opts) {
    sc::typed::types<sc::edge_list> given{.directed = directed};
    if (!of_vertex.empty())
      given.vertex_type = [&](std::uint32_t v) { return std::string_view(of_vertex.at(v)[0]); };
    std::vector<std::span<const std::string>> sets(of_arc.empty() ? 0 : arcs.edges().size());
    for (std::size_t arc = 0; arc < sets.size(); ++arc) sets[arc] = of_arc.at(arc);
    if (!sets.empty()) given.edge_type = sets;
    return typed_graph(arcs, given, opts);
  });
  return copy;
}

/// The two lists that `with_types` takes, each of which is None if there are no such types.
nb::tuple listed_types(const typed_graph& g, std::span<const sc::edge_list::edge> arcs) {
  std::map<type_set, nb::tuple> tuples;
  const auto listed = [&](bool exist, std::size_t count, auto types_at) -> nb::object {
    if (!exist) return nb::none();
    nb::list all;
    for (std::size_t i = 0; i < count; ++i) {
      hear_signals();
      const auto [at, is_new] = tuples.try_emplace(types_at(i));
      if (is_new) at->second = nb::tuple(nb::cast(at->first));
      all.append(at->second);
    }
    return all;
  };
  const auto of_vertex = [&](std::size_t v) {
    return type_set{g.vertex_type(static_cast<std::uint32_t>(v))};
  };
  const auto of_arc = [&](std::size_t i) { return g.edge_types(arcs[i][0], arcs[i][1]); };
  return nb::make_tuple(listed(!g.vertex_types().empty(), g.vertex_count(), of_vertex),
                        listed(!g.edge_types().empty(), arcs.size(), of_arc));
}

nb::tuple types_of(const graph& g, bool directed) {
  return listed_types(without_gil([&] { return g.typed(directed, {}); }), g.edges());
}

std::vector<std::string> notes(const graph& g, const control& call, const std::string& pattern,
                               bool directed) {
  return g.typed(directed, call.options()).notes(sc::typed::pattern{pattern});
}

/// One random graph, and the two lists of its types.
nb::tuple rewired(const graph& g, const control& call, bool directed, bool typed) {
  const sc::options& opts = call.options();
  if (typed) {
    const typed_graph drawn =
        without_gil([&] { return sc::typed::rewired(g.typed(directed, opts), opts); });
    graph arcs(drawn.vertex_count(), drawn.edges());
    const nb::tuple types = listed_types(drawn, arcs.edges());
    return nb::make_tuple(std::move(arcs), types);
  }
  const auto draw = [&](const auto& own) {
    return graph(directed ? sc::directed::rewired(own, opts) : sc::rewired(own, opts));
  };
  return nb::make_tuple(without_gil([&] { return g.run(opts, draw); }),
                        nb::make_tuple(nb::none(), nb::none()));
}

}  // namespace

typed_graph graph::typed(bool directed, const sc::options& opts) const {
  const auto make = [&] {
    if (add_types_) return add_types_(*this, directed, opts);
    return typed_graph(static_cast<const edge_list&>(*this), {.directed = directed}, opts);
  };
  return kept_ ? kept_->once(kept_->typed[directed ? 1 : 0], make) : make();
}

void bind_types(nb::module_& core) {
  core.def("with_types", with_types, nb::arg(), nb::arg(), nb::arg().none(), nb::arg().none());
  core.def("types_of", types_of);
  core.def("notes", notes, nb::call_guard<released_gil>());
  core.def("rewired", rewired);
}

}  // namespace binding

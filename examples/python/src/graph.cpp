// Graphs from arrays and from networkx. Each is copied, so its source may change during a count.

#include <algorithm>
#include <array>
#include <optional>
#include <span>

#include "module.hpp"

namespace binding {
namespace {

using edges = std::vector<sc::edge_list::edge>;

/// The rows of an (m, 2) array of any strides, as the range that `edge_list` checks and copies.
template <std::integral Id>
struct pair_rows {
  using array = nb::ndarray<const Id, nb::shape<-1, 2>, nb::device::cpu>;

  struct iterator {
    using value_type = std::array<Id, 2>;
    using difference_type = std::ptrdiff_t;

    value_type operator*() const {
      return {first[row * row_step], first[row * row_step + end_step]};
    }
    iterator& operator++() { return ++row, *this; }
    iterator operator++(int) { return {first, row_step, end_step, row++}; }
    bool operator==(const iterator& other) const { return row == other.row; }

    const Id* first;
    std::int64_t row_step;
    std::int64_t end_step;
    std::int64_t row;
  };

  [[nodiscard]] std::size_t size() const { return pairs.shape(0); }
  [[nodiscard]] iterator at(std::size_t row) const {
    return {pairs.data(), pairs.stride(0), pairs.stride(1), static_cast<std::int64_t>(row)};
  }
  [[nodiscard]] iterator begin() const { return at(0); }
  [[nodiscard]] iterator end() const { return at(size()); }

  const array& pairs;
};

template <std::integral Id>
graph from_pairs(std::uint64_t n, const typename pair_rows<Id>::array& pairs) {
  return {n, pair_rows<Id>{pairs}};
}

template <std::integral Id>
using flat_array = nb::ndarray<const Id, nb::ndim<1>, nb::c_contig, nb::device::cpu>;

template <std::integral Id>
graph from_csr(const flat_array<Id>& offsets, const flat_array<Id>& targets) {
  using csr = sc::csr_view<Id, Id>;
  const csr rows{std::span(offsets.data(), offsets.size()),
                 std::span(targets.data(), targets.size())};
  edges all;
  all.reserve(targets.size());
  sc::graph_traits<csr>::for_each_edge(rows, [&](Id u, Id v) {
    all.push_back({static_cast<std::uint32_t>(u), static_cast<std::uint32_t>(v)});
  });
  return {sc::graph_traits<csr>::vertex_count(rows), std::move(all)};
}

/// The place of each label in a list of them.
class label_places {
 public:
  explicit label_places(const nb::list& labels) : labels_(labels) {
    // Most graphs call their vertices 0 to n - 1, in order, and need no table.
    for (const nb::handle label : labels) {
      if (as_number(label) != numbered_) break;
      ++numbered_;
    }
  }

  std::uint32_t of(nb::handle label) {
    const std::uint32_t number = as_number(label);
    if (number < numbered_) return number;
    if (!places_) {
      places_.emplace();
      for (const nb::handle each : labels_) (*places_)[each] = places_->size();
    }
    return nb::cast<std::uint32_t>((*places_)[label]);
  }

 private:
  static constexpr std::uint32_t no_number = ~std::uint32_t{0};

  static std::uint32_t as_number(nb::handle label) {
    if (!PyLong_CheckExact(label.ptr())) return no_number;
    int overflow = 0;
    const long number = PyLong_AsLongAndOverflow(label.ptr(), &overflow);  // -1 if it overflows
    return std::in_range<std::uint32_t>(number) ? static_cast<std::uint32_t>(number) : no_number;
  }

  const nb::list& labels_;
  std::uint32_t numbered_ = 0;  // so many of the first labels are their own places
  std::optional<nb::dict> places_;
};

/// As a for loop, which for a plain dict would allocate an iterator.
template <std::invocable<nb::handle> Visit>
void for_each_key(nb::handle mapping, Visit visit) {
  if (PyDict_CheckExact(mapping.ptr())) {
    PyObject* key = nullptr;
    for (Py_ssize_t at = 0; PyDict_Next(mapping.ptr(), &at, &key, nullptr) != 0;) visit(key);
  } else {
    for (const nb::handle key : mapping) visit(key);
  }
}

/// `adjacency` gives a label and the labels of its successors, for each vertex.
graph from_adjacency(const nb::list& labels, const nb::iterable& adjacency) {
  constexpr std::size_t usual_degree = 4;
  label_places places(labels);
  edges all;
  all.reserve(usual_degree * labels.size());
  for (const nb::handle entry : adjacency) {
    constexpr std::uint32_t vertices_between_signals = 1024;
    const auto label_and_successors = nb::cast<nb::tuple>(entry);
    const std::uint32_t from = places.of(label_and_successors[0]);
    if ((from + 1) % vertices_between_signals == 0) hear_signals();
    for_each_key(label_and_successors[1], [&](nb::handle to) {
      all.push_back({from, places.of(to)});
    });
  }
  return {labels.size(), std::move(all)};
}

matrix<std::int64_t> arcs_of(const graph& g) {
  std::vector<std::int64_t> ends;
  ends.reserve(2 * g.edges().size());
  for (const auto& [u, v] : g.edges()) ends.insert(ends.end(), {u, v});
  return matrix_of(std::move(ends), 2);
}

/// Whether some arc lacks its reverse.
bool lacks_a_reverse(const graph& g) {
  const auto key = [](std::uint64_t low, std::uint64_t high) { return high << 32 | low; };
  std::array<std::vector<std::uint64_t>, 2> pairs;  // of the arcs that rise, and of those that fall
  for (const auto& [u, v] : g.edges()) {
    if (u != v) pairs[u > v].push_back(key(std::min(u, v), std::max(u, v)));
  }
  for (std::vector<std::uint64_t>& own : pairs) {
    std::ranges::sort(own);
    own.erase(std::unique(own.begin(), own.end()), own.end());
  }
  return pairs[0] != pairs[1];
}

/// The same, at the cost of one pass where each arc comes as often as its reverse.
bool has_directions(const graph& g) {
  const auto hash = [](std::uint64_t from, std::uint64_t to) {
    constexpr std::uint64_t odd = 0x9e3779b97f4a7c15;
    std::uint64_t bits = from << 32 | to;
    for (int round = 0; round < 3; ++round) bits = (bits ^ bits >> 32) * odd;
    return bits ^ bits >> 32;
  };
  std::uint64_t balance = 0;
  for (const auto& [u, v] : g.edges()) balance += hash(u, v) - hash(v, u);
  return balance != 0 && lacks_a_reverse(g);
}

}  // namespace

bool graph::has_one_way_arc() const {
  if (!has_one_way_arc_) has_one_way_arc_ = has_directions(*this);
  return *has_one_way_arc_;
}

void bind_graph(nb::module_& core) {
  nb::class_<graph>(core, "Graph")
      .def_prop_ro("vertex_count", &graph::vertex_count)
      .def_prop_ro("arc_count", [](const graph& g) { return g.edges().size(); })
      .def_prop_ro("has_types", &graph::has_types)
      .def("arcs", arcs_of)
      .def("keep_ranking", &graph::keep_ranking)
      .def("has_one_way_arc", &graph::has_one_way_arc);
  core.def("from_pairs", from_pairs<std::int64_t>).def("from_pairs", from_pairs<std::int32_t>);
  core.def("from_csr", from_csr<std::int64_t>).def("from_csr", from_csr<std::int32_t>);
  core.def("from_adjacency", from_adjacency);
}

}  // namespace binding

// The census of a typed graph, and the look-up of a pattern in it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

#include "subcount/boundary/engines.hpp"
#include "subcount/query/typed/host.hpp"
#include "subcount/result/census_table.hpp"
#include "subcount/result/directed_table.hpp"
#include "subcount/result/typed_table.hpp"
#include "subcount/typed_census/census.hpp"
#if !defined(SUBCOUNT_SEPARATE_COMPILATION)
#include "subcount/query/directed/census.ipp"
#include "subcount/query/totals/census.ipp"
#endif

namespace subcount::detail {

SUBCOUNT_INSTANTIATE(class_list<u64> count_classes(const typed_form&, const typed_classifier&, job&,
                                                   memory_budget&));
SUBCOUNT_INSTANTIATE(class_list<typed_class> count_classes(const typed_form&,
                                                           const typed_classifier&, job&,
                                                           memory_budget&));

/// The rows of a census as they are made, within the memory limit.
template <deferred<typed_form> Form>
class class_rows {
 public:
  class_rows(const Form& form, task& work)
      : form_(form),
        work_(work),
        budget_(work.memory_limit(default_memory_limit())),
        writer_(*form.catalogue) {}

  std::vector<typed::census_entry> up_to(unsigned k) && {
    constexpr double share_of_a_smaller_order = 0.02;
    for (unsigned order = 2; order <= k; ++order) {
      const crew::stage part(work_, order < k ? share_of_a_smaller_order : 1);
      const typed_classifier classes(*form_.catalogue, order);
      classes.fits_a_word() ? add_rows<u64>(classes) : add_rows<typed_class>(classes);
    }
    return std::move(rows_);
  }

  /// From the untyped census of a graph in which every arc has the one `set` of types.
  template <range Table>
  std::vector<typed::census_entry> from_untyped(const Table& table, u32 set) && {
    const type_catalogue& catalogue = *form_.catalogue;
    for (const auto& entry : table) {
      if (entry.induced == 0) continue;
      const linked_shape shape = shape_of(entry.shape);
      const auto set_of = [&](unsigned from, unsigned to) {
        return (shape.link(from, to) & out_link) != 0 ? set : typed_link::no_arc;
      };
      typed_class c;
      shape.for_each_edge([&](unsigned u, unsigned v) {
        const auto at = std::lower_bound(catalogue.links.begin(), catalogue.links.end(),
                                         typed_link{set_of(u, v), set_of(v, u)});
        c.fields[typed_class::link_field(u, v)] = static_cast<u32>(at - catalogue.links.begin());
      });
      rows_.push_back({writer_.pattern_of(typed_classifier(catalogue, shape.order).canonical(c)),
                       entry.subgraphs, entry.induced});
    }
    return std::move(rows_);
  }

 private:
  template <class_key Key>
  void add_rows(const typed_classifier& classes) {
    const class_list<Key> list = count_classes<Key>(form_, classes, work_, budget_);
    const std::size_t size = list.all.size();
    const memory_budget::share solving(budget_, size * copy_solver<Key>::bytes_per_class);
    memory_.emplace_back(budget_, size * sizeof(typed::census_entry));
    const copy_solver<Key> solver(list.all, classes, work_);
    rows_.reserve(rows_.size() + size);
    for (std::size_t first = 0; first < size; first += rows_per_share, work_.poll()) {
      std::size_t letters = 0;
      for (std::size_t i = first; i < std::min(first + rows_per_share, size); ++i) {
        rows_.push_back({writer_.pattern_of(classes.unpacked(list.all[i].key)), solver.copies(i),
                         to_count(list.all[i].count)});
        letters += source_of(rows_.back().shape).size();
      }
      memory_.emplace_back(budget_, letters);
    }
  }

  static constexpr std::size_t rows_per_share = 1024;

  const Form& form_;
  task& work_;
  memory_budget budget_;
  std::vector<memory_budget::share> memory_;
  class_writer writer_;
  std::vector<typed::census_entry> rows_;
};

/// The set of types on every arc, if no types tell any vertices or arcs apart.
inline std::optional<u32> only_set_of(const type_catalogue& catalogue) {
  const u32 set = catalogue.links.back().out;
  const auto is_alike = [&](typed_link link) { return link.out == set || link.out == 0; };
  if (catalogue.vertex_type_count() > 1 ||
      !std::all_of(catalogue.links.begin(), catalogue.links.end(), is_alike)) {
    return std::nullopt;
  }
  return set;
}

/// Throws `invalid_pattern` unless `p` could be a row of a census up to `largest` vertices.
inline void require_class(const typed_shape& p, const type_catalogue& catalogue, unsigned largest) {
  const auto refuse = [](const char* lack) {
    fail<invalid_pattern>("a census has no row for a pattern ", lack,
                          "; count it with typed::count_induced or typed::count_subgraphs");
  };
  if (p.order > largest) {
    fail<invalid_pattern>("the pattern has ", p.order, " vertices, but this census covers up to ",
                          largest);
  }
  if (p.order < 2 || !p.connected()) refuse("that is not connected, or has no edge");
  if (p.is_directed && !catalogue.is_directed) refuse("with directions, as its graph has none");
  for (unsigned u = 0; u < p.order; ++u) {
    if (!p.type_of(u) && !catalogue.vertex_types.empty()) refuse("with a vertex of any type");
    for (const unsigned v : members{p.neighbors(u)}) {
      const bool is_edge = p.has_plain_edge(u, v);
      if (is_edge && catalogue.is_directed) refuse("with an edge of any direction");
      if ((is_edge || p.has_arc(u, v)) && !p.types_of(u, v) && !catalogue.edge_types.empty())
        refuse("with an edge of any type");
    }
  }
}

/// The embeddings of `p` in a class on as many vertices.
inline unsigned spanning_embeddings(const typed_shape& p, const typed_shape& host) {
  unsigned embeddings = 0;
  for_each_numbering(p.order, [&](const numbering& at) {
    for (unsigned u = 0; u < p.order; ++u) {
      if (p.type_of(u) != host.type_of(at[u])) return;
      for (const unsigned v : members{p.neighbors(u)}) {
        if ((p.linked_shape::link(u, v) & ~host.linked_shape::link(at[u], at[v])) != 0) return;
        const auto& asked = p.types_of(u, v);
        const auto& held = host.types_of(at[u], at[v]);
        if (!asked || asked->empty()) continue;
        if (!held || !std::includes(held->begin(), held->end(), asked->begin(), asked->end()))
          return;
      }
    }
    ++embeddings;
  });
  return embeddings;
}

}  // namespace subcount::detail

namespace subcount::boundary {

SUBCOUNT_ENTRY typed::census_table typed_census::run(const call& c) {
  task work(c);
  const typed_form& form = host_of(work).form;
  const unsigned k = order_of(c.asked);
  require_class_size("typed::census", *form.catalogue, k);
  class_rows<typed_form> rows(form, work);
  const auto table = [&](std::vector<typed::census_entry> entries) {
    return typed::census_table(internal{}, form.catalogue, k, std::move(entries));
  };
  const std::optional<u32> set = only_set_of(*form.catalogue);
  if (!set) return table(work.finish(std::move(rows).up_to(k)));

  const request untyped{.of = k, .directed = form.catalogue->is_directed};
  const call plain{untyped, c.graph, c.opts};
  if (!untyped.directed) return table(std::move(rows).from_untyped(swept_census::run(plain), *set));
  return table(std::move(rows).from_untyped(
      k == 3 ? directed_census<3>::run(plain) : directed_census<4>::run(plain), *set));
}

SUBCOUNT_ENTRY count_type look_up_class(const typed::census_table& table, const typed::pattern& p,
                                        occurrence which) {
  const auto& catalogue = *static_cast<const type_catalogue*>(table.catalogue_.get());
  const typed_shape asked = typed_shape_of(p);
  require_class(asked, catalogue, table.largest_);
  if (const std::optional<typed_class> key = class_of(asked, catalogue)) {
    const auto* const row = std::partition_point(table.begin(), table.end(), [&](const auto& each) {
      return class_of(typed_shape_of(each.shape), catalogue) < key;
    });
    if (row != table.end() && class_of(typed_shape_of(row->shape), catalogue) == key)
      return which == occurrence::induced ? row->induced : row->subgraphs;
  }
  if (which == occurrence::induced) return 0;
  count_type embeddings;
  for (const typed::census_entry& row : table) {
    if (row.shape.vertex_count() == asked.order)
      embeddings += row.induced * spanning_embeddings(asked, typed_shape_of(row.shape));
  }
  return embeddings / p.automorphism_count();
}

}  // namespace subcount::boundary

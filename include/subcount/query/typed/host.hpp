// The typed graph of one call.
#pragma once

#include <span>
#include <string_view>

#include "subcount/graph/types/type_lists.hpp"
#include "subcount/pattern/typed/pattern.hpp"
#include "subcount/query/task.hpp"

namespace subcount::detail {

inline u64 fingerprint(std::string_view text, u64 hash) {
  for (const char c : text) hash = scramble(hash + static_cast<unsigned char>(c));
  return scramble(hash + text.size());
}

template <deferred<typed_form> Form>
u64 fingerprint(const Form& form) {
  const type_catalogue& catalogue = *form.catalogue;
  u64 hash = fingerprint<u32>(form.type_of, fingerprint<u32>(form.link_of_edge));
  for (const auto* const names : {&catalogue.vertex_types, &catalogue.edge_types}) {
    for (const std::string_view name : *names) hash = fingerprint(name, hash);
  }
  for (const auto& set : catalogue.sets) hash = fingerprint<u32>(set, hash + 1);
  for (const typed_link link : catalogue.links)
    hash = scramble(scramble(hash + link.out) + link.in);
  return hash + catalogue.is_directed;
}

/// Throws `invalid_graph` if the graph has no types, or if the members of a team have other ones.
const typed_host& host_of(deferred<task> auto& work, footprint need = {}) {
  const call& c = work.given();
  if (c.graph.types == nullptr) fail<invalid_graph>("a count by types needs a typed::graph");
  work.ranked(need);
  if (!work.is_in_team()) return *c.graph.types;
  const typed::pattern* const p = c.asked.of.with_types;
  if (p != nullptr && !work.all_in_team_have(fingerprint(p->text(), 0)))
    fail<invalid_argument>("the ranks ask for different counts");
  if (!work.all_in_team_have(fingerprint(c.graph.types->form)))
    fail<invalid_graph>("the ranks hold graphs with different types or directions");
  return *c.graph.types;
}

}  // namespace subcount::detail

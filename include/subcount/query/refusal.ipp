// Says why no engine takes a request.
#pragma once

#include <cstddef>
#include <initializer_list>

#include "subcount/boundary/ask.hpp"
#include "subcount/core/error.hpp"
#include "subcount/pattern/complexity.hpp"

namespace subcount::boundary {

SUBCOUNT_ENTRY void refuse(const request& asked) {
  const i64 size = asked.of.size;
  const bool by_edge = asked.by == breakdown::by_edge;
  const bool in_total = asked.by == breakdown::total;
  const auto takes_up_to = [size](const char* verb, unsigned largest) {
    fail<invalid_argument>(verb, " takes k from 3 to ", largest, ", not ", size);
  };
  if (asked.run == algorithm::drts) {
    if (asked.of.kind == subject_kind::size) takes_up_to("drts::census", 5);
    fail<invalid_pattern>("DRTS counting does not cover ",
                          asked.which == occurrence::induced ? "induced copies of " : "",
                          "the pattern ", to_pattern(asked.of.shape).text(),
                          ". It takes the connected patterns on up to 5 vertices. For copies that "
                          "need not be induced it also takes the 85 on 6 vertices in which every "
                          "orientation has a rooted tree that leaves at most two. For any other, "
                          "name no method, or call subcount::count_subgraphs instead");
  }
  if (asked.of.kind == subject_kind::size) {
    if (asked.what == quantity::motifs) takes_up_to("motifs", 5);
    if (asked.what == quantity::estimates) takes_up_to("sampling", 8);
    if (asked.what != quantity::copies) {
      fail<invalid_argument>("k, the size of a subgraph, must be at least 1, not ", size);
    }
    if (asked.typed) takes_up_to("typed::census", 5);
    if (asked.directed && in_total) takes_up_to("directed::census", 5);
    if (asked.directed) takes_up_to("directed::vertex_orbits", 4);
    if (by_edge) takes_up_to("edge_orbits", 5);
    takes_up_to(in_total ? "census" : "vertex_orbits", 6);
  }

  const pattern p = to_pattern(asked.of.shape);
  if (asked.what == quantity::homomorphisms) {
    shape_up_to(max_homomorphism_vertices, p, "a homomorphism count");
  }
  if (asked.what == quantity::estimates)
    fail<invalid_pattern>("an estimate takes a connected pattern, and this one is not connected");
  if (in_total && asked.of.kind == subject_kind::typed_pattern)
    fail<invalid_pattern>("a typed pattern must be connected, and this one is not");
  if (in_total) {
    fail<invalid_pattern>("past ", max_quotient_vertices,
                          " vertices only connected patterns are counted, and this one has ", size,
                          " and is not connected");
  }
  const char* const what = by_edge ? "a count by edge" : "a count by vertex";
  if (!p.connected())
    fail<invalid_pattern>(what, " takes a connected pattern, and this one is not connected");
  fail<invalid_pattern>(what, " takes a pattern with an edge");
}

SUBCOUNT_ENTRY void refuse_form(const request& asked) {
  const auto word = [](auto field, std::initializer_list<const char*> words) {
    const auto index = static_cast<std::size_t>(field);
    return index < words.size() ? words.begin()[index] : "(unknown)";
  };
  fail<invalid_argument>(
      word(asked.run,
           {"no verb counts ", "DRTS counting does not count ", "the DAG program does not count "}),
      word(asked.what, {"copies", "homomorphisms", "graphlets", "edge graphlets", "subtrees",
                        "motifs", "estimates"}),
      " of ",
      word(asked.of.kind,
           {"a size", "an undirected pattern", "a directed pattern", "a typed pattern"}),
      " ", word(asked.by, {"in total", "by vertex", "by edge", "by orbit"}),
      asked.directed ? " with" : " without", " directions", asked.typed ? ", by types" : "",
      word(asked.run,
           {"", "; it counts copies in total, of one pattern or in a census, without directions",
            "; it counts homomorphisms of a pattern on up to 10 vertices"}));
}

}  // namespace subcount::boundary

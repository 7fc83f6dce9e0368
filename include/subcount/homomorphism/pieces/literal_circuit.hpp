// The DAG program of a literal pattern, as the compiler works it out: the orientations of its
// atoms, the tables of their decompositions, and a walk for each piece.
//
// It calls the functions that plan other patterns at run time. Compilers limit the length of one
// evaluation, so the circuit is built in *rounds* of a few orientations. Each round is a constant,
// and leaves the next one what a builder needs to go on.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>
#include <utility>

#include "subcount/core/tables/bounded_vector.hpp"
#include "subcount/homomorphism/pieces/compiled_steps.hpp"
#include "subcount/homomorphism/pieces/folded_sum.hpp"
#include "subcount/pattern/literal_terms.hpp"

namespace subcount::detail {

/// What no literal exceeds whose DAG program is compiled.
namespace circuit_limits {
inline constexpr std::size_t atoms = 32;
inline constexpr std::size_t tables = 128;
inline constexpr std::size_t orientations_per_round = 40;
inline constexpr std::size_t pieces_per_round = orientations_per_round + tables;
/// The pieces of one literal that get walks of their own. Each takes 50 ms or so to compile, and a
/// pattern with no symmetry has up to 936 by vertex.
inline constexpr std::size_t compiled_walks = 80;
}  // namespace circuit_limits

struct named_table {
  signature name;
  table_id id = 0;
};

/// A builder between two rounds.
struct builder_notes {
  bounded_vector<table_form, circuit_limits::tables> forms;
  bounded_vector<named_table, circuit_limits::tables> names;

  constexpr explicit builder_notes(const circuit_builder& builder) {
    for (const table_plan& table : builder.tables()) forms.push_back(table);
    builder.names().for_each([&](const signature& name, u32 id) { names.push_back({name, id}); });
  }

  [[nodiscard]] constexpr circuit_builder resume() const {
    interned ids;
    for (const named_table& each : names) ids[each.name] = each.id;
    return {forms.span(), std::move(ids)};
  }
};

struct placed_atom {
  table_id table = 0;
  atom counted;
};

struct placed_piece {
  table_id table = 0;
  piece own;
};

struct orientation_class {
  small_dag dag;
  u64 size = 0;
};

struct folded_literal {
  builder_notes notes;
  bounded_vector<placed_atom, circuit_limits::atoms> atoms{};
  unsigned largest_atom = 0;
};

template <deferred<folded_literal> Folded = folded_literal>
constexpr Folded fold_literal(std::span<const rooted_term> terms) {
  folded_sum sum;
  for (const rooted_term& each : terms) sum.add(each);
  const circuit& tables = sum.builder.tables();
  Folded folded{builder_notes(sum.builder)};
  for (table_id id = 1; id < tables.size(); ++id) {
    if (!tables[id].is_pinned()) continue;
    folded.atoms.push_back({id, tables[id].counted});
    folded.largest_atom = std::max(folded.largest_atom, size_of(tables[id].counted.vertices));
  }
  return folded;
}

constexpr auto list_orientations(const deferred<atom> auto& own) {
  bounded_vector<orientation_class, most_orientations> all;
  orientations_of(own).for_each_while([] {},
                                      [&](const small_dag& dag, u64 size) {
                                        all.push_back({dag, size});
                                        return true;
                                      });
  return all;
}

struct circuit_round {
  builder_notes notes;
  /// One for each of its orientations, and those of the tables that it has added.
  bounded_vector<placed_piece, circuit_limits::pieces_per_round> pieces{};
};

/// Takes the orientations of `own` from the `first` on.
template <deferred<circuit_round> Round = circuit_round>
constexpr Round next_round(const builder_notes& before, const placed_atom& own,
                           std::span<const orientation_class> all, std::size_t first) {
  circuit_builder builder = before.resume();
  decltype(Round::pieces) pieces;
  const std::size_t size = std::min(circuit_limits::orientations_per_round, all.size() - first);
  for (const orientation_class& each : all.subspan(first, size))
    pieces.push_back({own.table, builder.piece_for(own.counted, each.dag, each.size)});
  for (auto id = static_cast<table_id>(before.forms.size); id < builder.tables().size(); ++id) {
    for (const piece& each : builder.tables()[id].pieces) pieces.push_back({id, each});
  }
  return {builder_notes(builder), pieces};
}

/// Marks the `share` of a round's pieces that have the most matches in a typical graph.
template <deferred<graph_model> Model = graph_model>
constexpr auto costliest_pieces(std::span<const placed_piece> pieces, double share) {
  std::array<double, circuit_limits::pieces_per_round> matches{};
  for (std::size_t i = 0; i < pieces.size(); ++i)
    matches[i] = Model{}.matches(pieces[i].own.dag, pieces[i].own.vertices);
  std::array<bool, circuit_limits::pieces_per_round> is_taken{};
  for (std::size_t taken = 0;
       static_cast<double>(taken) < share * static_cast<double>(pieces.size()); ++taken) {
    const auto next = static_cast<std::size_t>(std::ranges::max_element(matches) - matches.begin());
    is_taken[next] = true;
    matches[next] = -1;
  }
  return is_taken;
}

inline void add_pieces(circuit& tables, std::span<const table_form> forms,
                       std::span<const placed_piece> pieces, const walk_from_root* walks) {
  for (const table_form& form : forms.subspan(tables.size())) tables.push_back({form});
  for (const placed_piece& each : pieces)
    tables[each.table].pieces.emplace_back(each.own).compiled = *walks++;
}

template <small_graph Shape, breakdown Kind>
class literal_circuit {
 public:
  static constexpr const auto& terms = literal_terms<Shape, Kind>::value;

  /// Every atom's table has its pieces, and the costliest of those their walks.
  static circuit tables() {
    circuit all;
    round<folded.atoms.size - 1>::add_to(all);
    return all;
  }

  static constexpr folded_literal folded = fold_literal(terms);

 private:
  template <std::size_t Atom>
  static constexpr auto orientations = list_orientations(folded.atoms.items[Atom].counted);

  static constexpr std::size_t per_round = circuit_limits::orientations_per_round;

  template <std::size_t... Atom>
  static constexpr double compiled_share(std::index_sequence<Atom...>) {
    const std::size_t all = (orientations<Atom>.size + ... + 0);
    return std::min(1.0, double{circuit_limits::compiled_walks} / static_cast<double>(all));
  }

  /// By default, the last round of its atom.
  template <std::size_t Atom, std::size_t Round = (orientations<Atom>.size - 1) / per_round>
  struct round {
    static auto previous() {
      if constexpr (Round != 0) {
        return round<Atom, Round - 1>{};
      } else if constexpr (Atom != 0) {
        return round<Atom - 1>{};
      } else {
        return folding{};
      }
    }

    static constexpr circuit_round value =
        next_round(decltype(previous())::value.notes, folded.atoms.items[Atom],
                   orientations<Atom>.span(), Round* per_round);
    static constexpr auto forms = value.notes.forms;
    static constexpr auto pieces = value.pieces;

    template <std::size_t Piece>
    static constexpr walk_plan plan =
        plan_walk(pieces.items[Piece].own, forms.items[pieces.items[Piece].table]);

    static constexpr auto is_compiled = costliest_pieces(
        pieces.span(), compiled_share(std::make_index_sequence<folded.atoms.size>{}));

    template <std::size_t Piece>
    static constexpr walk_from_root walk() {
      if constexpr (is_compiled[Piece]) {
        return compiled_walk_from_root<typename steps_of<plan<Piece>>::type>;
      } else {
        return nullptr;
      }
    }

    template <std::size_t... Piece>
    static void add_own(circuit& all, std::index_sequence<Piece...>) {
      static constexpr walk_from_root walks[] = {walk<Piece>()...};
      add_pieces(all, trimmed<forms>, trimmed<pieces>, walks);
    }

    /// With all earlier rounds.
    static void add_to(circuit& all) {
      decltype(previous())::add_to(all);
      add_own(all, std::make_index_sequence<pieces.size>{});
    }
  };

  struct folding {
    static constexpr const folded_literal& value = folded;
    static void add_to(circuit&) {}
  };
};

/// Whether the compiler works out the DAG program. A larger pattern must fold into small atoms, and
/// its rows would take too many.
template <small_graph Shape, breakdown Kind>
constexpr bool has_literal_circuit() {
  if constexpr (Shape.order <= max_planned_literal) {
    return true;
  } else if constexpr (Shape.order <= max_matched_vertices && Kind == breakdown::total) {
    return literal_circuit<Shape, Kind>::folded.largest_atom <= max_planned_literal;
  } else {
    return false;
  }
}

}  // namespace subcount::detail

namespace subcount::boundary {

/// What the compiler has worked out for a literal.
struct dag_program {
  std::span<const rooted_term> terms;
  circuit (*tables)();
};

}  // namespace subcount::boundary
